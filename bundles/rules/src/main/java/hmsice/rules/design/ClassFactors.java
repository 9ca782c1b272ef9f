package hmsice.rules.design;

import hmsice.api.ship.IceClass;

/** UR I2's class factors CFC, CFF, CFD, CFDIS and CFL. */
record ClassFactors(double crushing, double flexural, double dimensions, double displacementKt, double longitudinal) {
    static ClassFactors of(IceClass iceClass) {
        return switch (iceClass) {
            case PC1 -> new ClassFactors(17.69, 68.60, 2.01, 250, 7.46);
            case PC2 -> new ClassFactors(9.89, 46.80, 1.75, 210, 5.46);
            case PC3 -> new ClassFactors(6.06, 21.17, 1.53, 180, 4.17);
            case PC4 -> new ClassFactors(4.50, 13.48, 1.42, 130, 3.15);
            case PC5 -> new ClassFactors(3.10, 9.00, 1.31, 70, 2.50);
            case PC6 -> new ClassFactors(2.40, 5.49, 1.17, 40, 2.37);
            case PC7 -> new ClassFactors(1.80, 4.06, 1.11, 22, 1.81);
            default -> throw new IllegalArgumentException("UR I2 is for PC1 to PC7, not " + iceClass.label());
        };
    }
}
