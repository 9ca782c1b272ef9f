package hmsice.formats.recording;

import hmsice.api.BadInputException;
import hmsice.formats.text.Line;
import hmsice.formats.text.Numbers;
import hmsice.formats.text.Separator;
import hmsice.formats.text.TextLines;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A recording in CSV or the like: works out which columns are the time, a row number, and channels. */
final class DelimitedText {
    private static final Pattern INDEX_NAME = Pattern.compile(
            "(?i)|#|n|i|id|nr\\.?|no\\.?|idx|index|row|line|count(er)?|record|(sample|scan)([ _]?(no\\.?|number|index|#))?|unnamed: 0|序号");
    /** Where a spreadsheet's count of days lies between 1970 and 2119. */
    private static final double FIRST_SERIAL_DAY = 25_569;

    private static final double LAST_SERIAL_DAY = 80_000;

    private final String where;
    private final Sheet sheet;
    private final Numbers numbers;
    private final double statedHz;
    private final Warnings warnings = new Warnings();

    private DelimitedText(Path file, Sheet sheet) {
        this.where = file.toString();
        this.sheet = sheet;
        this.numbers = Numbers.usedIn(sheet.rows(), sheet.separator());
        this.statedHz = StatedRate.hertz(sheet.titles());
    }

    static Recording open(TextLines lines) throws IOException {
        return new DelimitedText(lines.file(), Sheet.of(lines)).recording(lines);
    }

    private Recording recording(TextLines lines) {
        int width = sheet.headings().size();
        int first = isIndex() ? 1 : 0;
        TimeColumn time = timeColumn(first);
        List<Columns.Column> candidates = IntStream.range(first, width)
                .filter(column -> column != time.column() && !isStamps(column) && !isNamedTime(column))
                .mapToObj(column -> new Columns.Column(
                        column,
                        new RecordedChannel(name(column), heading(column).unit())))
                .toList();
        Columns columns = new Columns(
                sheet.separator(),
                numbers,
                width,
                Columns.numeric(candidates, sheet.rows(), text -> warnings.add(where, text)));
        Timing timing = time.timing(sheet.rows(), Timing.stated(statedHz), where);
        if (time.exists() && !Double.isNaN(statedHz) && Math.abs(timing.rateHz() / statedHz - 1) > 0.02) {
            warnings.add(
                    where,
                    "its title says " + statedHz + " Hz, but its times are used, which give " + timing.rateHz()
                            + " Hz");
        }
        return new ColumnScans(lines, columns, time, 0, warnings).recording("delimited", timing);
    }

    /** Nameless whole numbers are seconds if nothing else could be the time. */
    private boolean isIndex() {
        double[] values = values(0);
        boolean counts = values.length > 0
                && Arrays.stream(values).allMatch(value -> value == Math.rint(value))
                && rises(0)
                && medianStep(values) == 1;
        if (!INDEX_NAME.matcher(name(0)).matches() || sheet.headings().size() < 2 || !counts) {
            return false;
        }
        return !name(0).isEmpty()
                || !name(1).isEmpty()
                || !Double.isNaN(statedHz)
                || isStamps(1)
                || (sheet.headings().size() > 2 && isEven(1));
    }

    private TimeColumn timeColumn(int first) {
        int[] all = IntStream.range(first, sheet.headings().size()).toArray();
        OptionalInt named = Arrays.stream(all)
                .filter(column -> isNamedTime(column) && values(column).length > 0)
                .findFirst();
        if (named.isPresent()) {
            return numeric(named.getAsInt());
        }
        int[] stamps = Arrays.stream(all).filter(this::isStamps).toArray();
        if (stamps.length > 1
                && !sample(stamps[0]).contains(":")
                && sample(stamps[1]).contains(":")) {
            return new TimeColumn(stamps[1], stamps[0], Double.NaN, numbers);
        }
        if (stamps.length > 0) {
            return TimeColumn.stamps(stamps[0]);
        }
        for (int column : all) {
            if (isNamedTime(column) && !sample(column).isEmpty()) {
                throw new BadInputException(where + ", " + name(column) + ": " + Line.quote(sample(column))
                        + " is not a time; write plain seconds, or a date and time");
            }
        }
        return all.length > 1 && isUnnamedTime(first) ? numeric(first) : TimeColumn.NONE;
    }

    private boolean isNamedTime(int column) {
        String unit = heading(column).unit();
        return (TimeColumn.isTimeName(name(column)) || (name(column).equals("t") && column < 2 && rises(column)))
                && (Units.isNone(unit) || !Double.isNaN(Units.seconds(unit)) || !Units.looksLikeUnit(unit));
    }

    private boolean isUnnamedTime(int column) {
        String unit = heading(column).unit();
        if (!Units.isNone(unit)) {
            return !Double.isNaN(Units.seconds(unit)) && rises(column);
        }
        if (!Double.isNaN(statedHz)) {
            return Math.abs(medianStep(values(column)) * statedHz - 1) < 0.25 && rises(column);
        }
        boolean time = name(column).isEmpty() ? rises(column) : isEven(column);
        if (time && !name(column).isEmpty() && !name(column).equalsIgnoreCase("t")) {
            warnings.add(
                    where,
                    "column " + Line.quote(name(column)) + " rises evenly, so it is taken for the time in seconds");
        }
        return time;
    }

    private TimeColumn numeric(int column) {
        double unitS = DoubleStream.of(Units.seconds(heading(column).unit()), TimeColumn.unitIn(name(column)))
                .filter(Double::isFinite)
                .findFirst()
                .orElseGet(() -> unitBySize(values(column)));
        return new TimeColumn(column, -1, unitS, numbers);
    }

    /** Seconds, unless the numbers can only be a count since 1970 in a finer unit, or a spreadsheet's days. */
    private double unitBySize(double[] times) {
        double start = times[0];
        if (start > FIRST_SERIAL_DAY && start < LAST_SERIAL_DAY && medianStep(times) < 2e-5) {
            warnings.add(where, "its times are taken for a spreadsheet's days");
            return 86_400;
        }
        return start > 1e17 ? 1e-9 : start > 1e14 ? 1e-6 : start > 1e11 ? 1e-3 : 1;
    }

    private boolean isStamps(int column) {
        return Timestamps.isTimestamp(sample(column));
    }

    private String sample(int column) {
        return Separator.cell(sheet.rows().get((sheet.rows().size() - 1) / 2), column);
    }

    /** A clock may be set back now and then, but a signal falls often. */
    private boolean rises(int column) {
        double[] steps = steps(values(column));
        return values(column).length > 0
                && Arrays.stream(steps).filter(step -> step < 0).count() <= (steps.length + 95) / 100
                && (steps.length == 0
                        || Arrays.stream(steps).filter(step -> step > 0).count() * 2 > steps.length);
    }

    private boolean isEven(int column) {
        double typical = medianStep(values(column));
        double[] steps = steps(values(column));
        return rises(column)
                && Arrays.stream(steps)
                                .filter(step -> Math.abs(step / typical - 1) < 0.51)
                                .count()
                        > 0.9 * steps.length;
    }

    private double[] values(int column) {
        return sheet.rows().stream()
                .mapToDouble(new TimeColumn(column, -1, 1, numbers).reader())
                .filter(Double::isFinite)
                .toArray();
    }

    private static double[] steps(double[] values) {
        return IntStream.range(1, values.length)
                .mapToDouble(i -> values[i] - values[i - 1])
                .toArray();
    }

    private static double medianStep(double[] values) {
        return Arrays.stream(steps(values))
                .sorted()
                .skip(Math.max(0, values.length - 2) / 2)
                .findFirst()
                .orElse(1);
    }

    private String name(int column) {
        return heading(column).name();
    }

    private Units.Heading heading(int column) {
        return sheet.headings().get(column);
    }
}
