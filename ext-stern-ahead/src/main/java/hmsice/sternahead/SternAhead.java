package hmsice.sternahead;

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
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.osgi.service.component.annotations.Component;

/** Going astern in ice (3.4): the load is greatest near the waterline aft, where the lines change most. */
@Component(service = Notation.class)
public final class SternAhead implements OperatingNotation {
    static final Predicate<Point> STERN = Points.in(Region.STERN);
    static final Predicate<Point> QUARTER = Points.in(Region.QUARTER);

    private static final double ASTERN_KN = 0.5;

    private static final Advice IMMERSE = new Advice(
            "3.4.3(1)",
            new Text(
                    "The propeller's tips are not below the ice: trim by the stern, so that the blades do not strike it.",
                    "螺旋桨叶梢未低于冰层：请增加尾吃水，避免桨叶撞冰。"));
    private static final Advice KEEP_IMMERSED = new Advice(
            "3.4.3(1)",
            new Text("Keep the propeller well immersed, so that its blades do not strike ice.", "保持螺旋桨充分浸没，避免桨叶撞冰。"));
    private static final Advice ROTATE_PODS = new Advice(
            "3.4.3(2)",
            new Text("In this ice go slowly, and keep the pods rotating to clear it.", "当前冰情下请低速航行，并连续旋转吊舱以排开碎冰。"));
    private static final Advice GO_SLOWLY =
            new Advice("3.4.3(2)", new Text("In this ice, go astern slowly.", "当前冰情下请低速尾向航行。"));

    /** How far the top of the propeller's disc is under water. */
    static double tipImmersionM(Circumstances now) {
        return now.draughtAftM() - now.design().propellerTipM();
    }

    @Override
    public String name() {
        return "Stern-Ahead";
    }

    @Override
    public List<Finding> checkLayout(Ship ship) {
        return new LayoutCheck(ship)
                .oneEachSide("3.4.2(1)", STERN, Region.STERN.label())
                .oneEachSide("3.4.2(1)", QUARTER, Region.QUARTER.label())
                .one(
                        "3.4.2(2)",
                        STERN.and(Points.SHELL_ROSETTE),
                        new Text("no rosette on the stern's shell plating", "尾部外板上没有三向应变监测点"))
                .findings();
    }

    @Override
    public List<Finding> analysisNeeded(Ship ship) {
        return List.of(new Finding(
                "3.4.2(1)",
                new Text(
                        "The points must be on critical structure, where the lines change most.",
                        "测点应位于型线变化较大处的结构关键部位。")));
    }

    @Override
    public Text mode() {
        return new Text("going astern", "尾向航行");
    }

    @Override
    public Evidence evidenceOfMode(Circumstances now) {
        return Evidence.from(now.aheadKn(), now.aheadKn() <= -ASTERN_KN);
    }

    @Override
    public List<Advice> advise(Situation situation) {
        if (!Points.named(situation, STERN.or(QUARTER))) {
            return List.of();
        }
        Circumstances now = situation.circumstances();
        double immersionM = tipImmersionM(now);
        double iceM = now.ice().thicknessM();
        List<Advice> advice = new ArrayList<>();
        if (now.heavyIce()) {
            advice.add(now.design().azimuthThrusters() ? ROTATE_PODS : GO_SLOWLY);
        }
        if (immersionM <= 0 || immersionM < iceM) {
            advice.add(0, IMMERSE);
        } else if (Double.isNaN(immersionM + iceM)) {
            advice.add(KEEP_IMMERSED);
        }
        return advice;
    }
}
