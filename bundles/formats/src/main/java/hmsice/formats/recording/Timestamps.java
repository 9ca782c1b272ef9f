package hmsice.formats.recording;

import hmsice.formats.text.Numbers;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Turns a column of dates and times into seconds since its first day began. Only differences matter, so the order of
 * day and month need not be known: when the date changes, the reading that moves it least is taken.
 */
final class Timestamps {
    private static final Pattern CLOCK = Pattern.compile(
            "(?i)(\\d{1,2}):(\\d\\d)(?::(\\d\\d))?(?:[.,:](\\d+))?\\s*([AP]M)?\\s*(?:Z|UTC|GMT)?(?:([+-])(\\d\\d):?(\\d\\d)?)?$");
    private static final Pattern DATE_PART =
            Pattern.compile("(?i)\\d{1,4}|jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec");
    private static final Pattern COMPACT_DATE = Pattern.compile("^(\\d{4})(\\d\\d)(\\d\\d)");
    private static final String MONTHS = "janfebmaraprmayjunjulaugsepoctnovdec";
    /** Where year, month and day stand in each order that people write. */
    private static final int[][] ORDERS = {{0, 1, 2}, {2, 1, 0}, {2, 0, 1}};

    private static final int LONGEST = 64;
    private static final int DAY_S = 86_400;
    private static final int HOUR_S = 3_600;

    private String date = "";
    private double[] epochDays = {};
    private double dayStartS;
    private double lastClockS;

    static boolean isTimestamp(String cell) {
        return !Numbers.isNumber(cell) && !Double.isNaN(new Timestamps().seconds(cell));
    }

    /** NaN if the cell is no date or time. */
    double seconds(String cell) {
        if (cell.isEmpty() || cell.length() > LONGEST) {
            return Double.NaN;
        }
        Matcher clock = CLOCK.matcher(cell);
        if (!clock.find()) {
            return moveTo(cell) ? dayStartS : Double.NaN;
        }
        // A spreadsheet shows a time with a fraction as minutes and seconds.
        boolean noHours = clock.group(3) == null && clock.group(4) != null;
        double clockS = clockS(clock, noHours);
        if (clock.start() > 0) {
            return moveTo(cell.substring(0, clock.start())) ? dayStartS + clockS : Double.NaN;
        }
        if (!date.isEmpty()) {
            return Double.NaN;
        }
        int turnS = noHours ? HOUR_S : DAY_S;
        dayStartS += clockS < lastClockS - turnS / 2.0 ? turnS : 0;
        lastClockS = clockS;
        return dayStartS + clockS;
    }

    private static double clockS(Matcher clock, boolean noHours) {
        double fraction = clock.group(4) == null ? 0 : Numbers.DECIMAL_POINT.parse("0." + clock.group(4));
        if (noHours) {
            return whole(clock, 1) * 60 + whole(clock, 2) + fraction;
        }
        String half = clock.group(5);
        int hours = half == null ? whole(clock, 1) : whole(clock, 1) % 12 + (half.equalsIgnoreCase("PM") ? 12 : 0);
        int zoneS = ("-".equals(clock.group(6)) ? -1 : 1) * (whole(clock, 7) * HOUR_S + whole(clock, 8) * 60);
        return hours * HOUR_S + whole(clock, 2) * 60 + whole(clock, 3) - zoneS + fraction;
    }

    private static int whole(Matcher clock, int group) {
        return clock.group(group) == null ? 0 : Integer.parseInt(clock.group(group));
    }

    private boolean moveTo(String newDate) {
        if (newDate.equals(date)) {
            return true;
        }
        double[] days = epochDays(newDate);
        if (Arrays.stream(days).allMatch(Double::isNaN)) {
            return false;
        }
        dayStartS += DAY_S
                * IntStream.range(0, epochDays.length)
                        .mapToObj(order -> days[order] - epochDays[order])
                        .filter(moved -> !moved.isNaN())
                        .min(Comparator.comparingDouble(Math::abs))
                        .orElse(0.0);
        date = newDate;
        epochDays = days;
        return true;
    }

    /** The day under each order; NaN where that order gives none. */
    private static double[] epochDays(String date) {
        List<Integer> parts = DATE_PART
                .matcher(COMPACT_DATE.matcher(date).replaceFirst("$1-$2-$3"))
                .results()
                .map(part -> Character.isDigit(part.group().charAt(0))
                        ? Integer.parseInt(part.group())
                        : MONTHS.indexOf(part.group().toLowerCase(Locale.ROOT)) / 3 + 1)
                .toList();
        return Arrays.stream(ORDERS)
                .mapToDouble(order -> parts.size() == 3
                        ? epochDay(parts.get(order[0]), parts.get(order[1]), parts.get(order[2]))
                        : Double.NaN)
                .toArray();
    }

    private static double epochDay(int year, int month, int day) {
        try {
            return (double)
                    LocalDate.of(year < 100 ? 2000 + year : year, month, day).toEpochDay();
        } catch (DateTimeException e) {
            return Double.NaN;
        }
    }
}
