package hmsice.turn;

import hmsice.api.Text;
import hmsice.api.monitor.Advice;
import hmsice.api.operation.Circumstances;
import hmsice.api.operation.Evidence;
import hmsice.api.operation.LayoutCheck;
import hmsice.api.operation.OperatingNotation;
import hmsice.api.operation.Points;
import hmsice.api.plugin.Notation;
import hmsice.api.ship.Point;
import hmsice.api.ship.Region;
import hmsice.api.ship.Ship;
import hmsice.api.voyage.Measure;
import java.util.List;
import java.util.function.Predicate;
import org.osgi.service.component.annotations.Component;

/** Turning in ice (3.2): the ice presses hardest on the inner shoulder and the outer stern, and hard amidships. */
@Component(service = Notation.class)
public final class Turn implements OperatingNotation {
    static final Predicate<Point> SHOULDER = Points.in(Region.SHOULDER);
    static final Predicate<Point> AFT = Points.in(Region.QUARTER, Region.STERN);

    private static final double TURNING_DEG_MIN = 10;
    /** The guide's "high speed" is taken as over half the design ice speed, or over this where that is not given. */
    private static final double FAST_KN = 3;

    private static final Advice EASE_THE_TURN =
            new Advice("3.2.3(1)", new Text("Slow down, or widen the turn.", "请减速，或加大转弯半径。"));
    private static final Advice TURN_ASTERN = new Advice(
            "3.2.3(2)",
            new Text(
                    "Turn slowly astern, washing the ice clear with the thrusters to widen the channel.",
                    "低速倒车转向，用推进器尾流冲开浮冰、扩宽航道。"));
    private static final Advice LIMIT_THRUSTER_ANGLE = new Advice(
            "3.2.3(2)", new Text("At this speed ahead, keep the thrusters within 30°.", "以当前航速前进转向时，推进器转角不要超过 30°。"));

    @Override
    public String name() {
        return "Turn";
    }

    @Override
    public List<Finding> checkLayout(Ship ship) {
        return new LayoutCheck(ship)
                .oneEachSide("3.2.2", SHOULDER, Region.SHOULDER.label())
                .oneEachSide("3.2.2", AFT, new Text("quarter or stern", "尾部或尾部过渡区"))
                .findings();
    }

    @Override
    public List<Finding> analysisNeeded(Ship ship) {
        return List.of(new Finding(
                "3.2.2",
                new Text(
                        "The points must be on critical structure, near where the hull's lines draw in.",
                        "测点应位于靠近型线收缩处的结构关键部位。")));
    }

    @Override
    public Text mode() {
        return new Text("turning", "转弯");
    }

    @Override
    public Evidence evidenceOfMode(Circumstances now) {
        double rateDegMin = now.value(Measure.RATE_OF_TURN_DEG_MIN);
        return Evidence.from(rateDegMin, Math.abs(rateDegMin) >= TURNING_DEG_MIN);
    }

    @Override
    public List<Advice> advise(Situation situation) {
        if (!Points.named(situation, SHOULDER.or(AFT).or(Points.in(Region.MIDSHIP)))) {
            return List.of();
        }
        Circumstances now = situation.circumstances();
        if (!now.design().azimuthThrusters()) {
            return List.of(EASE_THE_TURN);
        }
        double designKn = now.design().speedKn();
        if (now.aheadKn() > (Double.isNaN(designKn) ? FAST_KN : designKn / 2)) {
            return List.of(EASE_THE_TURN, LIMIT_THRUSTER_ANGLE);
        }
        return now.heavyIce() ? List.of(TURN_ASTERN, EASE_THE_TURN) : List.of(EASE_THE_TURN);
    }
}
