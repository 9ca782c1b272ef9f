package hmsice.ext.iceload;

import hmsice.api.BadInputException;
import hmsice.api.Text;
import hmsice.api.monitor.Advice;
import hmsice.api.plugin.Notation;
import hmsice.api.ship.Member;
import hmsice.api.ship.Point;
import hmsice.api.ship.SectionCheck;
import hmsice.api.ship.Ship;
import hmsice.ext.iceload.setup.GaugeArray;
import hmsice.ext.iceload.setup.IceLoadSettings;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.osgi.service.component.annotations.Component;

/** The notation, and its layout rules (4.2). */
@Component
public final class IceLoadNotation implements Notation, SectionCheck {
    private static final int FEWEST_GAUGES = 25;
    private static final int LEAST_SPACINGS = 4;
    private static final double TOLERANCE_M = 0.001;

    private static final Text NO_ARRAY = new Text(
            "There is no gauge array; add one under features: ext-iceload: arrays.",
            "未设置阵列式应变传感器；请在 features: ext-iceload: arrays 下添加。");
    private static final Text UNUSABLE = new Text("The arrays cannot be used: %s", "阵列无法使用：%s");
    private static final Text OUTSIDE_BELT = new Text(
            "Array %s has gauges outside the ice waterlines, %.2f to %.2f m: %s.",
            "阵列 %s 有传感器位于冰区水线 %.2f～%.2f m 之外：%s。");
    private static final Text SHORT =
            new Text("Array %s is %.2f m long; it needs %.2f m.", "阵列 %s 的纵向范围为 %.2f m，应不小于 %.2f m。");
    private static final Text LOW =
            new Text("Array %s is %.2f m high; it needs %.2f m.", "阵列 %s 的垂向范围为 %.2f m，应不小于 %.2f m。");
    private static final Text OFF_THE_SIDE =
            new Text("Array %s has gauges that are not on the shell or its framing: %s.", "阵列 %s 有传感器不在外板或其骨材上：%s。");
    private static final Text FEW =
            new Text("Array %s has %d gauges; it needs 5 × 5, or as many.", "阵列 %s 有 %d 个传感器，应不少于 5 × 5 或数量相当。");

    @Override
    public String name() {
        return "Ice Load Identification";
    }

    @Override
    public List<String> keys() {
        return List.of("features.ext-iceload");
    }

    @Override
    public void verify(Ship ship) {
        IceLoadSettings.read(ship);
    }

    @Override
    public List<Finding> checkLayout(Ship ship) {
        try {
            List<GaugeArray> arrays = IceLoadSettings.read(ship).arrays();
            return arrays.isEmpty()
                    ? List.of(new Finding("4.2.1", NO_ARRAY))
                    : arrays.stream()
                            .flatMap(array -> findings(array, ship).stream())
                            .toList();
        } catch (BadInputException e) {
            return e.problems().stream()
                    .map(problem -> new Finding("4.5", UNUSABLE.with(problem)))
                    .toList();
        }
    }

    /** Section 4 gives no advice; an overload's own alert carries that of table 2.9.2. */
    @Override
    public List<Advice> advise(Situation situation) {
        return List.of();
    }

    private static List<Finding> findings(GaugeArray array, Ship ship) {
        List<Finding> findings = new ArrayList<>();
        String outside = names(array, point -> point.zM() < ship.liwlM() || point.zM() > ship.uiwlM());
        if (!outside.isEmpty()) {
            findings.add(new Finding("4.2.2", OUTSIDE_BELT.with(array.id(), ship.liwlM(), ship.uiwlM(), outside)));
        }
        double leastHeightM = LEAST_SPACINGS * array.frameSpacingM();
        double leastLengthM = Math.max(leastHeightM, array.webFrameSpacingM());
        if (array.influence().lengthM() < leastLengthM - TOLERANCE_M) {
            findings.add(new Finding(
                    "4.2.2", SHORT.with(array.id(), array.influence().lengthM(), leastLengthM)));
        }
        if (array.influence().heightM() < leastHeightM - TOLERANCE_M) {
            findings.add(
                    new Finding("4.2.2", LOW.with(array.id(), array.influence().heightM(), leastHeightM)));
        }
        String onGirder = names(array, point -> point.member() == Member.HULL_GIRDER);
        if (!onGirder.isEmpty()) {
            findings.add(new Finding("4.2.3", OFF_THE_SIDE.with(array.id(), onGirder)));
        }
        if (array.gauges().size() < FEWEST_GAUGES) {
            findings.add(
                    new Finding("4.2.4", FEW.with(array.id(), array.gauges().size())));
        }
        return findings;
    }

    private static String names(GaugeArray array, Predicate<Point> which) {
        return array.gauges().stream().filter(which).map(Point::name).collect(Collectors.joining(", "));
    }
}
