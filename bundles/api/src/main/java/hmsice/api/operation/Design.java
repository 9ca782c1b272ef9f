package hmsice.api.operation;

import hmsice.api.ship.IceClass;
import hmsice.api.ship.Settings;
import hmsice.api.ship.Ship;

/**
 * What the ship was built to do in ice: the {@code design} section of the ship file. A figure that is not given and
 * has no default is NaN.
 *
 * @param bottomM a point no higher than this above base is on the bottom
 * @param propellerTipM the top of the propeller's disc, above base
 */
public record Design(
        double iceM, double speedKn, double draughtM, boolean azimuthThrusters, double bottomM, double propellerTipM) {
    private static final double BOTTOM_SHARE_OF_LIWL = 0.25;

    /** Bad input if the section has mistakes. */
    public static Design of(Ship ship) {
        Settings section = ship.section("design");
        Design design = read(ship, section);
        section.verify();
        return design;
    }

    /** With defaults in place of whatever is wrong, for the base, which no mistake here may stop. */
    public static Design ofWhatIsRight(Ship ship) {
        return read(ship, ship.section("design"));
    }

    private static Design read(Ship ship, Settings section) {
        return new Design(
                section.number("ice_m", 0.1, 10, usualIceM(ship.iceClass())),
                section.number("speed_kn", 0.5, 30, Double.NaN),
                section.number("draught_m", 0.5, 40, Double.NaN),
                section.flag("azimuth_thrusters", false),
                section.number("bottom_m", 0, ship.liwlM(), BOTTOM_SHARE_OF_LIWL * ship.liwlM()),
                section.number("propeller_tip_m", 0.5, 40, Double.NaN));
    }

    /** The thickest level ice in a polar class's description; the rule thickness of a B class. */
    private static double usualIceM(IceClass iceClass) {
        return switch (iceClass) {
            case PC1 -> 4;
            case PC2 -> 3;
            case PC3 -> 2.5;
            case PC4 -> 2;
            case PC5, PC6 -> 1.2;
            case PC7 -> 0.7;
            case B1_STAR -> 1;
            case B1 -> 0.8;
            case B2 -> 0.6;
            case B3 -> 0.4;
        };
    }
}
