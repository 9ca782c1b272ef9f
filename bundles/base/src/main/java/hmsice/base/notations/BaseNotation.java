package hmsice.base.notations;

import hmsice.api.Text;
import hmsice.api.monitor.Advice;
import hmsice.api.operation.Design;
import hmsice.api.operation.LayoutCheck;
import hmsice.api.operation.Points;
import hmsice.api.plugin.Notation;
import hmsice.api.ship.Member;
import hmsice.api.ship.Point;
import hmsice.api.ship.SectionCheck;
import hmsice.api.ship.Ship;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.osgi.service.component.annotations.Component;

/** HMS-ICE itself, and its layout rules (2.4, 2.5). Its advice is table 2.9.2, which every alert already carries. */
@Component
public final class BaseNotation implements Notation, SectionCheck {
    private static final int NAMES_SHOWN = 8;
    private static final Text NONE_IN_BELT =
            new Text("no point between the ice waterlines, %.2f to %.2f m", "高低位冰区水线（%.2f～%.2f m）之间没有监测点");
    private static final Text PLATE_WITHOUT_ROSETTE =
            new Text("shell plating needs a rosette: %s", "船体外板应布置三向应变传感器：%s");
    private static final Text OUTSIDE_BELT = new Text(
            "These lie outside the ice waterlines, where only other notations ask for points: %s.",
            "以下测点位于冰区水线之外，仅其他附加符号有此要求：%s。");
    private static final Finding WHERE_LOADS_ARE = new Finding(
            "2.4.2", new Text("The points must be where the ice load and the strain are greatest.", "测点应位于冰载荷和应变最大处。"));
    private static final Finding ON_THE_MEMBER = new Finding(
            "2.5.1",
            new Text(
                    "Uniaxial gauges go on flanges at mid-span, shear gauges on webs near their ends and rosettes at a panel's centre, all clear of bracket toes.",
                    "单向传感器布置在跨中面板上，剪切传感器靠近腹板两端，三向传感器位于板格中心，均应远离肘板趾端。"));

    @Override
    public String name() {
        return BASE;
    }

    @Override
    public void verify(Ship ship) {
        Design unused = Design.of(ship);
    }

    @Override
    public List<Finding> checkLayout(Ship ship) {
        LayoutCheck check = new LayoutCheck(ship)
                .one("2.4.2", Points.LOCAL.and(inBelt(ship)), NONE_IN_BELT.with(ship.liwlM(), ship.uiwlM()));
        List<Point> barePlates =
                Points.of(ship, Points.SHELL_ROSETTE.negate().and(point -> point.member() == Member.PLATE));
        return (barePlates.isEmpty() ? check : check.lacks("2.5.6", PLATE_WITHOUT_ROSETTE.with(names(barePlates))))
                .findings();
    }

    @Override
    public List<Finding> analysisNeeded(Ship ship) {
        List<Point> outside = Points.of(ship, Points.LOCAL.and(inBelt(ship).negate()));
        return outside.isEmpty()
                ? List.of(WHERE_LOADS_ARE, ON_THE_MEMBER)
                : List.of(WHERE_LOADS_ARE, new Finding("2.4.2", OUTSIDE_BELT.with(names(outside))), ON_THE_MEMBER);
    }

    @Override
    public List<Advice> advise(Situation situation) {
        return List.of();
    }

    private static Predicate<Point> inBelt(Ship ship) {
        return point -> point.zM() >= ship.liwlM() && point.zM() <= ship.uiwlM();
    }

    private static String names(List<Point> points) {
        String first = points.stream().limit(NAMES_SHOWN).map(Point::name).collect(Collectors.joining(", "));
        return points.size() > NAMES_SHOWN ? first + " (+" + (points.size() - NAMES_SHOWN) + ")" : first;
    }
}
