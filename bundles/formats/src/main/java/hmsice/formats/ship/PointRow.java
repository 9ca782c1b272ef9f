package hmsice.formats.ship;

import hmsice.api.BadInputException;
import hmsice.api.Keyword;
import hmsice.api.Spelling;
import hmsice.api.ship.Gauge;
import hmsice.api.ship.Member;
import hmsice.api.ship.Point;
import hmsice.api.ship.Region;
import hmsice.api.ship.Side;
import hmsice.api.ship.Threshold;
import hmsice.formats.table.Row;
import hmsice.formats.text.Line;
import hmsice.formats.text.Separator;
import hmsice.rules.Derivation;
import hmsice.rules.PatchThresholds;
import hmsice.rules.Scantling;
import hmsice.rules.Thresholds;
import hmsice.rules.design.DesignLoads;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Turns one row of points.csv into a point, noting each wrong cell once. */
final class PointRow {
    static final String THRESHOLD = "threshold_mpa";
    static final String TEMPERATURE = "temperature_channel";
    static final String THERMAL = "thermal_ue_per_c";

    private static final int LONGEST_NAME = 100;
    private static final double HIGHEST_M = 80;
    /** A rule length leaves out the stem and the stern's overhang. */
    private static final double OVERHANG = 0.1;

    private final Row row;
    private final Collection<String> problems;
    private final Collection<String> warnings;
    private final Set<String> wrongColumns = new HashSet<>();

    PointRow(Row row, Collection<String> problems, Collection<String> warnings) {
        this.row = row;
        this.problems = problems;
        this.warnings = warnings;
    }

    Optional<Point> read(@Nullable DesignLoads loads, double lengthM) {
        String name = required("point");
        judgeName("point", name);
        Member member = keyword("member", Member.class);
        Gauge gauge = keyword("gauge", Gauge.class);
        List<String> channels = channels(gauge);
        Region region = keyword("region", Region.class);
        Side side = row.text("side").equalsIgnoreCase("center") ? Side.CENTRE : keyword("side", Side.class);
        double reachM = Double.isNaN(lengthM) ? 500 : lengthM;
        double xM = requiredNumber("x_m", -Math.ceil(OVERHANG * reachM), Math.ceil((1 + OVERHANG) * reachM));
        double zM = requiredNumber("z_m", -5, HIGHEST_M);
        Threshold threshold = threshold(loads, region, member, gauge);
        Point.Thermal thermal = thermal();
        if (!wrongColumns.isEmpty()
                || member == null
                || gauge == null
                || region == null
                || side == null
                || threshold == null) {
            return Optional.empty();
        }
        if ((region == Region.BOW && xM < lengthM / 2) || (region == Region.STERN && xM > lengthM / 2)) {
            warnings.add(row.where("x_m") + ": " + plain(xM) + " is not at the " + region.key()
                    + "; x_m is measured from the aft end");
        }
        return Optional.of(new Point(name, member, gauge, channels, region, side, xM, zM, threshold, thermal));
    }

    private List<String> channels(@Nullable Gauge gauge) {
        List<String> channels = Separator.BAR.split(required("channels"));
        channels.forEach(channel -> judgeName("channels", channel));
        if (channels.contains("")) {
            problem("channels", "a name is empty; join the names with one | between each two");
        } else if (gauge != null && channels.size() != gauge.channels()) {
            problem(
                    "channels",
                    "a " + gauge.key() + " gauge has " + gauge.channels() + ", not " + channels.size()
                            + "; join their names with |");
        } else if (Set.copyOf(channels).size() < channels.size()) {
            problem("channels", "one is named twice; each direction has a channel of its own");
        }
        return List.copyOf(channels);
    }

    private @Nullable Threshold threshold(
            @Nullable DesignLoads loads, @Nullable Region region, @Nullable Member member, @Nullable Gauge gauge) {
        double designersMpa = number(THRESHOLD, 0.001, 2_000);
        Map<Scantling, Double> given = new EnumMap<>(Scantling.class);
        for (Scantling scantling : Scantling.values()) {
            double value = number(scantling.column(), scantling.min(), scantling.max());
            if (!Double.isNaN(value)) {
                given.put(scantling, value);
            }
        }
        if (gauge == null || wrongColumns.contains(THRESHOLD)) {
            return null;
        }
        if (!Double.isNaN(designersMpa)) {
            return Thresholds.byDesigner(designersMpa, gauge, given);
        }
        if (loads == null || region == null || member == null) {
            return null;
        }
        Derivation derivation = PatchThresholds.derive(loads, region, member, gauge, given);
        if (derivation instanceof Derivation.Lacking lacking) {
            lacking.missing()
                    .forEach(scantling -> problem(
                            scantling.column(),
                            "empty, but table " + lacking.clause() + " needs " + scantling.symbol() + " for this "
                                    + member.key() + "; fill it in, or give " + THRESHOLD
                                    + (scantling == Scantling.LOAD_HEIGHT_M
                                            ? ", or the ship file's hull.displacement_t and hull.bow"
                                            : "")));
        } else if (derivation instanceof Derivation.Undefined undefined) {
            problem(THRESHOLD, "empty, but " + undefined.reason() + "; give the designer's value");
        }
        return derivation instanceof Derivation.Derived derived ? derived.threshold() : null;
    }

    private Point.@Nullable Thermal thermal() {
        String channel = row.text(TEMPERATURE);
        judgeName(TEMPERATURE, channel);
        double uePerC = number(THERMAL, -100, 100);
        if (channel.isEmpty() && !Double.isNaN(uePerC) && uePerC != 0) {
            problem(TEMPERATURE, "empty, but " + THERMAL + " is given; fill in both or neither");
        } else if (!channel.isEmpty() && Double.isNaN(uePerC)) {
            problem(THERMAL, "empty, but " + TEMPERATURE + " is given; fill in both or neither");
        }
        return channel.isEmpty() ? null : new Point.Thermal(channel, uePerC);
    }

    private void judgeName(String column, String name) {
        Line.strayByteIn(name).ifPresent(what -> warnings.add(row.where(column) + ": " + what));
        if (name.length() > LONGEST_NAME || name.chars().anyMatch(Character::isISOControl)) {
            problem(column, "a name must be one line of at most " + LONGEST_NAME + " characters");
        }
    }

    private <E extends Enum<E> & Keyword> @Nullable E keyword(String column, Class<E> type) {
        String typed = required(column);
        Optional<E> keyword = Keyword.parse(type, typed.replaceAll("\\p{Pd}", "-"));
        if (keyword.isEmpty()) {
            problem(column, Line.quote(typed) + " is not known; " + Spelling.hint(typed, Keyword.keys(type)));
        }
        return keyword.orElse(null);
    }

    private double requiredNumber(String column, double min, double max) {
        double value = number(column, min, max);
        if (Double.isNaN(value)) {
            problem(column, "empty; fill it in");
        }
        return value;
    }

    /** NaN when empty or wrong. A formula's #N/A is wrong: taken for empty, it would change the threshold unseen. */
    private double number(String column, double min, double max) {
        try {
            double value = row.number(column);
            if (value < min || value > max) {
                problem(
                        column,
                        row.text(column) + " is out of range; use " + plain(min) + " to " + plain(max)
                                + ", and check the unit");
                return Double.NaN;
            }
            if (row.text(column).startsWith("#")) {
                problem(column, Line.quote(row.text(column)) + " is a spreadsheet error; mend its formula");
            }
            return value;
        } catch (BadInputException e) {
            wrongColumns.add(column);
            problems.addAll(e.problems());
            return Double.NaN;
        }
    }

    private String required(String column) {
        String text = row.text(column);
        if (text.isEmpty()) {
            problem(column, "empty; fill it in");
        }
        return text;
    }

    private void problem(String column, String what) {
        if (wrongColumns.add(column)) {
            problems.add(row.where(column) + ": " + what);
        }
    }

    private static String plain(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }
}
