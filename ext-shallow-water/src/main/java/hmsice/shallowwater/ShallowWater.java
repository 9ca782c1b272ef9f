package hmsice.shallowwater;

import hmsice.api.Text;
import hmsice.api.monitor.Advice;
import hmsice.api.operation.Circumstances;
import hmsice.api.operation.Design;
import hmsice.api.operation.Evidence;
import hmsice.api.operation.LayoutCheck;
import hmsice.api.operation.OperatingNotation;
import hmsice.api.operation.Points;
import hmsice.api.plugin.Notation;
import hmsice.api.ship.Region;
import hmsice.api.ship.Ship;
import hmsice.api.voyage.Measure;
import java.util.ArrayList;
import java.util.List;
import org.osgi.service.component.annotations.Component;

/** Ice in shallow water (3.5): floes pushed under the hull strike the bottom. */
@Component(service = Notation.class)
public final class ShallowWater implements OperatingNotation {
    /** Water is shallow when it is no deeper than one and a half draughts. */
    private static final double SHALLOW_SHARE_OF_DRAUGHT = 0.5;

    private static final double SHALLOW_WITHOUT_DRAUGHT_M = 5;

    private static final Advice EASE = new Advice(
            "3.5.3(1)",
            new Text("Ice is striking the bottom: reduce speed, or change course.", "海冰正在撞击船底：请降低航速或调整航向。"));
    private static final Advice STOP = new Advice(
            "3.5.3(1)",
            new Text(
                    "Ice is overloading the bottom: stop, then go on slowly or by another course.",
                    "船底冰载荷已超限：请停止前进，再低速或改向航行。"));
    private static final Advice GO_ROUND = new Advice(
            "3.5.3(2)",
            new Text(
                    "Keep a sharper lookout. Go round this ice, or enter it slowly at its lee edge, where it is loose.",
                    "请加强瞭望。可绕开该冰区，或从下风侧的松散冰处低速进入。"));

    @Override
    public String name() {
        return "Shallow-Water";
    }

    @Override
    public List<Finding> checkLayout(Ship ship) {
        Design design = Design.of(ship);
        LayoutCheck check = new LayoutCheck(ship);
        for (Region region : List.of(Region.BOW, Region.STERN)) {
            Text where = new Text("%s's bottom, up to %.2f m above base", "%s船底（基线以上 %.2f m 以内）")
                    .with(region.label(), design.bottomM());
            check.oneEachSide("3.5.2(1)", Points.onBottom(design).and(Points.in(region)), where);
        }
        return check.findings();
    }

    @Override
    public List<Finding> analysisNeeded(Ship ship) {
        return List.of(new Finding(
                "3.5.2(2)",
                new Text(
                        "Tests or numerical analysis of the loads in shallow water must settle the points' places and number.",
                        "应通过试验或数值分析浅水中的载荷分布，确定测点位置和数量。")));
    }

    @Override
    public Text mode() {
        return new Text("in shallow water", "浅水航行");
    }

    @Override
    public Evidence evidenceOfMode(Circumstances now) {
        double underKeelM = now.value(Measure.DEPTH_UNDER_KEEL_M);
        double draughtM = now.value(Measure.DRAUGHT_M);
        return Evidence.from(
                underKeelM,
                underKeelM
                        <= (Double.isNaN(draughtM) ? SHALLOW_WITHOUT_DRAUGHT_M : SHALLOW_SHARE_OF_DRAUGHT * draughtM));
    }

    @Override
    public List<Advice> advise(Situation situation) {
        Circumstances now = situation.circumstances();
        List<Advice> advice = new ArrayList<>();
        if (Points.named(situation, Points.onBottom(now.design()))) {
            advice.add(situation.isAlarm() ? STOP : EASE);
        }
        if (now.heavyIce()) {
            advice.add(GO_ROUND);
        }
        return advice;
    }
}
