package hmsice.api.operation;

import hmsice.api.ice.Ice;
import hmsice.api.ice.IceFeature;
import hmsice.api.ice.Stage;
import hmsice.api.voyage.Measure;
import hmsice.api.voyage.ShipData;
import java.time.Instant;

/** The ship's motion and the ice at one moment. A figure that is not known is NaN. */
public record Circumstances(Design design, ShipData data, Instant time, Ice ice) {
    /** Slower than this, a course over ground is mostly noise and the ice's own drift. */
    private static final double STEERAGE_KN = 1;

    public double value(Measure measure) {
        return data.value(measure, time);
    }

    /** Over ground if that is known, else by the log. */
    public double speedKn() {
        return either(value(Measure.SOG_KN), Math.abs(value(Measure.STW_KN)));
    }

    /** Along the ship; negative astern. */
    public double aheadKn() {
        return either(value(Measure.STW_KN), value(Measure.SOG_KN) * Math.cos(Math.toRadians(courseOffBowDeg())));
    }

    /** Of the way made good, from −180 to 180, positive to starboard of the bow. */
    public double driftAngleDeg() {
        return speedKn() >= STEERAGE_KN ? courseOffBowDeg() : Double.NaN;
    }

    public double draughtAftM() {
        return either(value(Measure.DRAUGHT_AFT_M), value(Measure.DRAUGHT_M));
    }

    public boolean overDesignSpeed() {
        return speedKn() > design.speedKn();
    }

    public boolean overDesignIce() {
        return ice.thicknessM() > design.iceM();
    }

    public boolean oldIce() {
        return ice.thickest().filter(Stage::isOld).isPresent();
    }

    /** Thicker than the design ice, old, ridged or under pressure. */
    public boolean heavyIce() {
        return overDesignIce() || oldIce() || ice.has(IceFeature.RIDGES) || ice.has(IceFeature.PRESSURE);
    }

    private double courseOffBowDeg() {
        return Math.IEEEremainder(value(Measure.COG_DEG) - value(Measure.HEADING_DEG), 360);
    }

    private static double either(double best, double otherwise) {
        return Double.isNaN(best) ? otherwise : best;
    }
}
