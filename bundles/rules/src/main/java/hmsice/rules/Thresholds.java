package hmsice.rules;

import hmsice.api.Text;
import hmsice.api.ship.Gauge;
import hmsice.api.ship.IceClass;
import hmsice.api.ship.Member;
import hmsice.api.ship.Threshold;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A point's safe stress: the designer's own (1.3.4), or by table 2.7.4 or 2.7.5. */
public final class Thresholds {
    /** Plating framed at this angle to the waterline or more is transversely framed. */
    static final double TRANSVERSE_DEG = 70;

    static final double LONGITUDINAL_DEG = 20;
    static final double SQRT_3 = Math.sqrt(3);

    private static final Text ABOVE_YIELD = new Text(
            "Above the steel's yield stress of %.1f MPa: it may deform for good before the alarm sounds.",
            "高于钢材的屈服应力 %.1f MPa：报警之前构件可能已发生永久变形。");

    private Thresholds() {}

    public static Threshold byDesigner(double mpa, Gauge gauge, Map<Scantling, Double> given) {
        return flagged(Threshold.byDesigner(mpa), gauge, given);
    }

    /** A shear gauge takes its member's shear row; every other gauge takes the bending row. */
    public static Derivation derive(IceClass iceClass, Member member, Gauge gauge, Map<Scantling, Double> given) {
        Worksheet sheet = new Worksheet(iceClass.polar() ? "2.7.4" : "2.7.5", given);
        MemberRows rows = iceClass.polar() ? new PolarClassRows(sheet) : new BalticClassRows(sheet, iceClass);
        boolean shear = gauge == Gauge.SHEAR;
        Derivation derivation =
                switch (member) {
                    case PLATE -> shear ? sheet.undefined("has no row for shear in plating") : rows.plate();
                    case FRAME -> shear ? rows.frameShear() : rows.frameBending();
                    case LONGITUDINAL -> shear ? rows.longitudinalShear() : rows.longitudinalBending();
                    case WEB_FRAME, STRINGER -> sheet.undefined("leaves a " + member.key() + " to direct calculation");
                    case HULL_GIRDER -> shear ? rows.girderShear() : rows.girderBending();
                };
        return derivation instanceof Derivation.Derived derived
                ? new Derivation.Derived(flagged(derived.threshold(), gauge, given))
                : derivation;
    }

    private static Threshold flagged(Threshold threshold, Gauge gauge, Map<Scantling, Double> given) {
        double yieldMpa = given.getOrDefault(Scantling.YIELD_MPA, Double.NaN) / (gauge == Gauge.SHEAR ? SQRT_3 : 1);
        return threshold.mpa() > yieldMpa ? noted(threshold, ABOVE_YIELD.with(yieldMpa)) : threshold;
    }

    static Threshold noted(Threshold threshold, Text note) {
        List<Text> notes =
                Stream.concat(threshold.notes().stream(), Stream.of(note)).toList();
        return new Threshold(threshold.mpa(), threshold.clause(), threshold.formula(), threshold.inputs(), notes);
    }
}
