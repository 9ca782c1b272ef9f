package hmsice.rules.design;

import hmsice.api.ship.IceClass;
import java.util.List;
import java.util.Optional;

/** A design load of UR I2 before the area factor: force F, line load Q and average pressure. */
public record Patch(double forceMn, double lineLoadMnPerM, double pressureMpa) {
    private static final double ASPECT_ELSEWHERE = 3.6;

    /** At one sub-region of the bow. */
    public static Patch at(IceClass iceClass, double displacementT, double lengthM, BowStation station) {
        ClassFactors factors = ClassFactors.of(iceClass);
        double crushingMn = factors.crushing() * Math.pow(Math.max(5, displacementT / 1000), 0.64);
        double sinBeta = Math.sin(Math.toRadians(station.normalFrameAngleDeg()));
        double byCrushing = (0.097 - 0.68 * Math.pow(station.fromStemM() / lengthM - 0.15, 2))
                * station.waterlineAngleDeg()
                / Math.sqrt(station.normalFrameAngleDeg());
        double byBending = 1.2 * factors.flexural() / (sinBeta * crushingMn);
        double forceMn = Math.min(Math.min(byCrushing, byBending), 0.60) * crushingMn;
        double aspect = Math.max(1.3, 7.46 * sinBeta);
        return new Patch(
                forceMn,
                Math.pow(forceMn, 0.61) * factors.dimensions() / Math.pow(aspect, 0.35),
                Math.pow(forceMn, 0.22) * Math.pow(factors.dimensions(), 2) * Math.pow(aspect, 0.3));
    }

    /** The greatest force, line load and pressure of the sub-regions, each on its own. Empty without any. */
    public static Optional<Patch> bow(
            IceClass iceClass, double displacementT, double lengthM, List<BowStation> stations) {
        return stations.stream()
                .map(station -> at(iceClass, displacementT, lengthM, station))
                .reduce((a, b) -> new Patch(
                        Math.max(a.forceMn, b.forceMn),
                        Math.max(a.lineLoadMnPerM, b.lineLoadMnPerM),
                        Math.max(a.pressureMpa, b.pressureMpa)));
    }

    /** Outside the bow. */
    public static Patch elsewhere(IceClass iceClass, double displacementT) {
        ClassFactors factors = ClassFactors.of(iceClass);
        double displacementKt = Math.max(10, displacementT / 1000);
        double displacementFactor = Math.pow(Math.min(displacementKt, factors.displacementKt()), 0.64)
                + 0.1 * Math.max(0, displacementKt - factors.displacementKt());
        double forceMn = 0.36 * factors.crushing() * displacementFactor;
        double lineLoad = 0.639 * Math.pow(forceMn, 0.61) * factors.dimensions();
        double heightM = forceMn / lineLoad / ASPECT_ELSEWHERE;
        return new Patch(forceMn, lineLoad, lineLoad / heightM);
    }

    /** w. */
    public double widthM() {
        return forceMn / lineLoadMnPerM;
    }

    /** b. */
    public double heightM() {
        return lineLoadMnPerM / pressureMpa;
    }
}
