package hmsice.api.operation;

import hmsice.api.Text;
import hmsice.api.plugin.Notation;
import hmsice.api.ship.Point;
import hmsice.api.ship.Ship;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** Gathers what a ship's points lack, rule by rule. */
public final class LayoutCheck {
    private static final Text NO_POINT = new Text("no point at the %s %s", "%s%s没有监测点");

    private final Ship ship;
    private final List<Notation.Finding> findings = new ArrayList<>();

    public LayoutCheck(Ship ship) {
        this.ship = ship;
    }

    public LayoutCheck one(String clause, Predicate<Point> which, Text missing) {
        return Points.of(ship, which).isEmpty() ? lacks(clause, missing) : this;
    }

    /** One to port and one to starboard; {@code where} reads on from "the port". */
    public LayoutCheck oneEachSide(String clause, Predicate<Point> which, Text where) {
        Points.BOTH_SIDES.forEach(side -> one(clause, which.and(Points.on(side)), NO_POINT.with(side.label(), where)));
        return this;
    }

    /** {@code what} is a plural, such as "rosettes on the shell". */
    public LayoutCheck atLeast(String clause, int needed, int found, Text what) {
        return found < needed
                ? lacks(clause, new Text("%s: %d, but %d are needed", "%s：现有 %d 个，至少需要 %d 个").with(what, found, needed))
                : this;
    }

    public LayoutCheck lacks(String clause, Text what) {
        findings.add(new Notation.Finding(clause, what));
        return this;
    }

    public List<Notation.Finding> findings() {
        return List.copyOf(findings);
    }
}
