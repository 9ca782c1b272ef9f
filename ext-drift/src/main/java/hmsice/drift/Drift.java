package hmsice.drift;

import hmsice.api.Text;
import hmsice.api.ice.Ice;
import hmsice.api.monitor.Advice;
import hmsice.api.operation.Circumstances;
import hmsice.api.operation.Design;
import hmsice.api.operation.Evidence;
import hmsice.api.operation.LayoutCheck;
import hmsice.api.operation.OperatingNotation;
import hmsice.api.operation.Points;
import hmsice.api.plugin.Notation;
import hmsice.api.ship.Point;
import hmsice.api.ship.Region;
import hmsice.api.ship.Ship;
import hmsice.api.ship.Side;
import hmsice.api.voyage.Measure;
import java.util.List;
import java.util.function.Predicate;
import org.osgi.service.component.annotations.Component;

/** Long stays in ice (3.7): the pack squeezes both sides, and rubble piles up under the bottom. */
@Component(service = Notation.class)
public final class Drift implements OperatingNotation {
    private static final int ALONG_EACH_WATERLINE = 4;
    private static final int SECTIONS = 2;
    private static final int BELOW_EACH_SIDE = 3;
    private static final int ON_THE_BOTTOM = 3;
    /** A point is along a waterline from this far inside the ice belt to half as far outside it. */
    private static final double ALONG_M = 0.5;

    private static final double STILL_IN_THE_WATER_KN = 0.3;
    /** Over ground, a ship that is frozen in still moves with the pack. */
    private static final double DRIFTING_KN = 0.8;

    private static final Text ALONG = new Text("points amidships along the %s %s ice waterline", "船中%s沿%s冰区水线的监测点");
    private static final Text SIDE_SECTIONS = new Text(
            "midship cross-sections with, on each side, a point above the upper ice waterline and three below the lower",
            "两舷各有 1 个测点高于高位冰区水线、3 个测点低于低位冰区水线的船中横剖面");
    private static final Text BOTTOM_SECTIONS = new Text(
            "midship cross-sections with three points on one side of the bottom, up to %.2f m above base",
            "船底一侧（基线以上 %.2f m 以内）有 3 个测点的船中横剖面");

    // The guide gives no advice for this mode.
    private static final Advice PREPARE = Advice.ours(new Text(
            "The pack is squeezing the hull. Watch its rate of rise, have the engines ready, and look for a lead to move into.",
            "海冰正在挤压船体。请关注载荷上升速率，备车，并寻找可驶入的水道。"));
    private static final Advice PROTECT = Advice.ours(new Text(
            "The squeeze has passed the threshold. Close watertight doors, sound the spaces behind these points, and call for icebreaker help.",
            "挤压载荷已超过阈值。请关闭水密门，测量相关舱室，并请求破冰船援助。"));

    @Override
    public String name() {
        return "Drift";
    }

    @Override
    public List<Finding> checkLayout(Ship ship) {
        Design design = Design.of(ship);
        List<Point> midship = Points.of(ship, Points.in(Region.MIDSHIP));
        double aboveM = ship.uiwlM() + ALONG_M / 2;
        double belowM = ship.liwlM() - ALONG_M / 2;
        Predicate<Point> upper = point -> point.zM() >= ship.uiwlM() - ALONG_M && point.zM() <= aboveM;
        Predicate<Point> lower = point -> point.zM() <= ship.liwlM() + ALONG_M && point.zM() >= belowM;
        Predicate<Point> above = point -> point.zM() > aboveM;
        Predicate<Point> bottom = Points.onBottom(design);
        Predicate<Point> below = bottom.negate().and(point -> point.zM() < belowM);

        LayoutCheck check = new LayoutCheck(ship);
        for (Side side : Points.BOTH_SIDES) {
            check.atLeast(
                    "3.7.2(1)",
                    ALONG_EACH_WATERLINE,
                    count(midship, upper, side),
                    ALONG.with(side.label(), new Text("upper", "高位")));
            check.atLeast(
                    "3.7.2(1)",
                    ALONG_EACH_WATERLINE,
                    count(midship, lower, side),
                    ALONG.with(side.label(), new Text("lower", "低位")));
        }
        Predicate<List<Point>> sidesFitted = section -> Points.BOTH_SIDES.stream()
                .allMatch(side -> count(section, above, side) >= 1 && count(section, below, side) >= BELOW_EACH_SIDE);
        Predicate<List<Point>> bottomFitted = section -> Points.BOTH_SIDES.stream()
                .anyMatch(side -> count(section, bottom, side) + count(section, bottom, Side.CENTRE) >= ON_THE_BOTTOM);
        return check.atLeast(
                        "3.7.2(2)",
                        SECTIONS,
                        Points.sections(midship, sidesFitted).size(),
                        SIDE_SECTIONS)
                .atLeast(
                        "3.7.2(3)",
                        SECTIONS,
                        Points.sections(midship, bottomFitted).size(),
                        BOTTOM_SECTIONS.with(design.bottomM()))
                .findings();
    }

    private static int count(List<Point> points, Predicate<Point> which, Side side) {
        return (int) points.stream().filter(which.and(Points.on(side))).count();
    }

    @Override
    public List<Finding> analysisNeeded(Ship ship) {
        return List.of(new Finding(
                "3.7.2(4)",
                new Text(
                        "Tests or numerical analysis of the loads in a long stay must settle the points' places and number.",
                        "应通过试验或数值分析长期驻留时的载荷分布，确定测点位置和数量。")));
    }

    @Override
    public Text mode() {
        return new Text("lying in the ice", "冰区驻留");
    }

    @Override
    public Evidence evidenceOfMode(Circumstances now) {
        double logKn = Math.abs(now.value(Measure.STW_KN));
        boolean still = now.speedKn() <= DRIFTING_KN && !(logKn > STILL_IN_THE_WATER_KN);
        return Evidence.from(now.speedKn(), still && now.ice().cover() != Ice.Cover.ICE_FREE);
    }

    @Override
    public List<Advice> advise(Situation situation) {
        Predicate<Point> squeezed = Points.in(Region.SHOULDER, Region.MIDSHIP, Region.QUARTER)
                .or(Points.onBottom(situation.circumstances().design()));
        return Points.named(situation, squeezed) ? List.of(situation.isAlarm() ? PROTECT : PREPARE) : List.of();
    }
}
