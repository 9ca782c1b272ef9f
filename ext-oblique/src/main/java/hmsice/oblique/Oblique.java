package hmsice.oblique;

import hmsice.api.Text;
import hmsice.api.monitor.Advice;
import hmsice.api.operation.Circumstances;
import hmsice.api.operation.Evidence;
import hmsice.api.operation.LayoutCheck;
import hmsice.api.operation.OperatingNotation;
import hmsice.api.operation.Points;
import hmsice.api.plugin.Notation;
import hmsice.api.ship.SectionCheck;
import hmsice.api.ship.Ship;
import hmsice.api.ship.Side;
import hmsice.api.voyage.Measure;
import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;

/** Oblique icebreaking (3.6): the side, not the bow, meets the ice. */
@Component(service = {Notation.class, SectionCheck.class})
public final class Oblique implements OperatingNotation, SectionCheck {
    static final String NAME = "Oblique";
    static final Text STOP = new Text("Stop breaking obliquely at once: %s.", "立即停止斜向破冰：%s。");

    private static final int ROSETTES = 2;
    private static final double OBLIQUE_DEG = 15;
    private static final double NEAR_DESIGN_DRAUGHT_M = 0.5;

    private static final Advice ONLY_IN_THIN_ICE = new Advice(
            "3.6.3(1)",
            new Text(
                    "Break obliquely only in thin ice; stop at once at thick ice or a ridge.",
                    "斜向破冰仅适用于薄冰；遇厚冰或冰脊应立即停止。"));
    private static final Text TRIM = new Text(
            "Bring the draught to the design waterline, %.1f m, and go as slowly as you can.",
            "将吃水调整到设计水线 %.1f m 附近，并尽量低速推进。");
    private static final Text SLOWLY = new Text("Go as slowly as you can.", "请尽量低速推进。");
    private static final Text SLOWLY_AT_DESIGN_DRAUGHT =
            new Text("Go as slowly as you can, at about the design draught.", "请尽量低速推进，并使吃水接近设计水线。");

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public List<String> keys() {
        return List.of("features.ext-oblique");
    }

    @Override
    public void verify(Ship ship) {
        ObliqueSettings unused = ObliqueSettings.of(ship);
    }

    @Override
    public List<Finding> checkLayout(Ship ship) {
        List<Side> sides = ObliqueSettings.of(ship).workingSides();
        int found = Points.of(ship, Points.SHELL_ROSETTE.and(point -> sides.contains(point.side())))
                .size();
        Text where = sides.size() == 1 ? sides.get(0).label() : new Text("working", "破冰舷侧");
        return new LayoutCheck(ship)
                .atLeast(
                        "3.6.2(1)",
                        ROSETTES,
                        found,
                        new Text("rosettes on the %s side's shell plating", "%s外板上的三向应变监测点").with(where))
                .findings();
    }

    @Override
    public List<Finding> analysisNeeded(Ship ship) {
        return List.of(new Finding(
                "3.6.2(2)",
                new Text(
                        "Tests or numerical analysis of the oblique ice load must show that enough points lie where it is high.",
                        "应通过试验或数值分析斜向冰载荷分布，确认载荷较大区域有足够的测点。")));
    }

    @Override
    public Text mode() {
        return new Text("breaking obliquely", "斜向破冰");
    }

    @Override
    public Evidence evidenceOfMode(Circumstances now) {
        double angleDeg = Math.abs(now.driftAngleDeg());
        // A ship that hardly moves has no drift angle, and is not breaking ice either.
        return Evidence.from(
                now.aheadKn() + now.value(Measure.HEADING_DEG),
                angleDeg >= OBLIQUE_DEG && angleDeg <= 180 - OBLIQUE_DEG);
    }

    @Override
    public List<Advice> advise(Situation situation) {
        if (situation.alert().place() == null) {
            return List.of();
        }
        Circumstances now = situation.circumstances();
        Optional<Text> tooHeavy = ObliqueSettings.of(situation.ship()).tooHeavy(now.ice());
        if (tooHeavy.isPresent()) {
            return List.of(new Advice("3.6.3(1)", STOP.with(tooHeavy.get())));
        }
        double offM = Math.abs(now.value(Measure.DRAUGHT_M) - now.design().draughtM());
        Advice speed = new Advice(
                "3.6.3(2)",
                Double.isNaN(offM)
                        ? SLOWLY_AT_DESIGN_DRAUGHT
                        : offM > NEAR_DESIGN_DRAUGHT_M ? TRIM.with(now.design().draughtM()) : SLOWLY);
        return Double.isNaN(now.ice().thicknessM()) ? List.of(speed, ONLY_IN_THIN_ICE) : List.of(speed);
    }
}
