package hmsice.glancing;

import hmsice.api.Text;
import hmsice.api.ice.Ice;
import hmsice.api.ice.IceFeature;
import hmsice.api.monitor.Advice;
import hmsice.api.operation.Circumstances;
import hmsice.api.operation.Evidence;
import hmsice.api.operation.LayoutCheck;
import hmsice.api.operation.OperatingNotation;
import hmsice.api.operation.Points;
import hmsice.api.plugin.Notation;
import hmsice.api.ship.Gauge;
import hmsice.api.ship.Point;
import hmsice.api.ship.Region;
import hmsice.api.ship.Ship;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.osgi.service.component.annotations.Component;

/** Ramming (3.3): the bow takes the blow, and the hull girder bends and shears under it. */
@Component(service = Notation.class)
public final class Glancing implements OperatingNotation {
    static final Predicate<Point> FOREBODY = Points.in(Region.BOW, Region.SHOULDER);
    static final Predicate<Point> BOW_SHEAR =
            Points.LOCAL.negate().and(point -> point.gauge() == Gauge.SHEAR && point.region() == Region.BOW);

    private static final double BENDING_FROM_L = 0.5;
    private static final double BENDING_TO_L = 0.7;
    /** Places are written to the centimetre, so 0.7 L may be rounded a little past itself. */
    private static final double ROUNDING_M = 0.005;

    private static final double RAMMING_KN = 1;
    /** The guide does not say what an extreme obstacle is. */
    private static final double EXTREME_TIMES_DESIGN_ICE = 2;

    private static final Text FIRST_YEAR = new Text(
            "The ice is thicker than the design ice: keep repeated rams below %s, and a single ram no faster.",
            "冰厚超过设计冰厚：连续冲撞应低于%s，单次冲撞也不得超过该航速。");
    private static final Advice OLD_ICE =
            new Advice("3.3.3(2)", new Text("In old ice, ram with the stem only, and slowly.", "冲撞多年冰时只用船首，并保持低速。"));
    private static final Text RIDGE =
            new Text("Ram ridges with the stem only, and no faster than %s.", "冲撞冰脊只能用船首，且不得超过%s。");
    private static final Advice EXTREME = new Advice(
            "3.3.3(4)",
            new Text(
                    "The ship may be beset in this ice: ram it with great care, or not at all.",
                    "当前冰情有冰困风险：请谨慎冲撞，或不要冲撞。"));
    private static final Advice SLOWER =
            new Advice("3.3.3(5)", new Text("Ram more slowly, or stop ramming.", "请降低冲撞速度或停止冲撞。"));
    private static final Advice STOP =
            new Advice("3.3.3(5)", new Text("Stop ramming, or go on only much more slowly.", "请停止冲撞，或大幅降低冲撞速度。"));

    static Predicate<Point> bending(Ship ship) {
        return Points.LOCAL
                .negate()
                .and(point -> point.gauge() != Gauge.SHEAR
                        && point.xM() >= BENDING_FROM_L * ship.lengthM() - ROUNDING_M
                        && point.xM() <= BENDING_TO_L * ship.lengthM() + ROUNDING_M);
    }

    @Override
    public String name() {
        return "Glancing";
    }

    @Override
    public List<Finding> checkLayout(Ship ship) {
        Text noBending = new Text(
                        "no hull-girder bending point at 0.5 to 0.7 L, %.2f to %.2f m from aft",
                        "距尾端 0.5L～0.7L（%.2f～%.2f m）处没有船体梁弯矩监测点")
                .with(BENDING_FROM_L * ship.lengthM(), BENDING_TO_L * ship.lengthM());
        return new LayoutCheck(ship)
                .oneEachSide("3.3.2(1)", Points.in(Region.BOW), Region.BOW.label())
                .oneEachSide("3.3.2(1)", Points.in(Region.SHOULDER), Region.SHOULDER.label())
                .one("3.3.2(2)", BOW_SHEAR, new Text("no hull-girder shear point at the bow", "首部没有船体梁剪切监测点"))
                .one("3.3.2(3)", bending(ship), noBending)
                .one(
                        "3.3.2(4)",
                        Points.in(Region.BOW).and(Points.SHELL_ROSETTE),
                        new Text("no rosette on the bow's shell plating", "首部外板上没有三向应变监测点"))
                .findings();
    }

    @Override
    public List<Finding> analysisNeeded(Ship ship) {
        return List.of(new Finding(
                "3.3.2",
                new Text(
                        "The points must be on critical structure, and the bending points on a typical cross-section.",
                        "测点应位于结构关键部位，弯矩测点应位于典型横剖面。")));
    }

    @Override
    public Text mode() {
        return new Text("ramming", "冲撞");
    }

    /** Making way ahead into ice that the ship was not built to break continuously. */
    @Override
    public Evidence evidenceOfMode(Circumstances now) {
        if (now.heavyIce()) {
            return Evidence.from(now.aheadKn(), now.aheadKn() >= RAMMING_KN);
        }
        return now.aheadKn() < RAMMING_KN
                ? Evidence.AGAINST
                : Evidence.from(now.ice().thicknessM(), false);
    }

    @Override
    public List<Advice> advise(Situation situation) {
        if (!Points.named(situation, FOREBODY.or(Points.LOCAL.negate()))) {
            return List.of();
        }
        Advice ease = situation.isAlarm() ? STOP : SLOWER;
        Circumstances now = situation.circumstances();
        // Short of an alarm, a limit that is being broken is the more useful thing to read first.
        boolean limitFirst = !situation.isAlarm() && now.overDesignSpeed();
        return forThisIce(now)
                .map(limit -> limitFirst ? List.of(limit, ease) : List.of(ease, limit))
                .orElse(List.of(ease));
    }

    /** The strictest of 3.3.3(1) to (4) that applies. */
    private static Optional<Advice> forThisIce(Circumstances now) {
        Ice ice = now.ice();
        boolean ridged = ice.has(IceFeature.RIDGES);
        Text designSpeed = Double.isNaN(now.design().speedKn())
                ? new Text("the design ice speed", "设计冰区航速")
                : new Text("the design ice speed of %.1f kn", "设计冰区航速 %.1f kn")
                        .with(now.design().speedKn());
        if (ice.has(IceFeature.GLACIAL)
                || (ridged && ice.has(IceFeature.PRESSURE))
                || ice.seenThicknessM()
                        > EXTREME_TIMES_DESIGN_ICE * now.design().iceM()) {
            return Optional.of(EXTREME);
        }
        if (now.oldIce()) {
            return Optional.of(OLD_ICE);
        }
        if (ridged) {
            return Optional.of(new Advice("3.3.3(3)", RIDGE.with(designSpeed)));
        }
        return now.overDesignIce()
                ? Optional.of(new Advice("3.3.3(1)", FIRST_YEAR.with(designSpeed)))
                : Optional.empty();
    }
}
