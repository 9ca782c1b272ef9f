package hmsice.icechart.sigrid;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the date of a chart. Where there is doubt it takes the older reading, so that no chart seems too fresh. */
final class ChartDate {
    private static final Pattern METADATA = Pattern.compile("<caldate>\\s*(\\d{4})-?(\\d\\d)-?(\\d\\d)");
    private static final Pattern YEAR_FIRST = Pattern.compile(
            "(?<!\\d)((?:19|20)\\d\\d)[-_]?(\\d\\d)[-_]?(\\d\\d)(?:[T_]?([01]\\d|2[0-3])([0-5]\\d)?(?:\\d\\d)?)?(?!\\d)");
    private static final Pattern YEAR_LAST = Pattern.compile("(?<!\\d)(\\d\\d)(\\d\\d)((?:19|20)\\d\\d)(?!\\d)");
    /** The US National Ice Center's ARCTIC210906 and ANTARC210906. */
    private static final Pattern SHORT_YEAR = Pattern.compile("(?i)(?:arctic|antarc)(\\d\\d)(\\d\\d)(\\d\\d)(?!\\d)");

    private static final int WRITTEN_WITHIN_DAYS = 7;

    private ChartDate() {}

    static Optional<Instant> of(String name, String metadata, Optional<LocalDate> written) {
        Matcher full = YEAR_FIRST.matcher(name);
        Optional<Instant> named =
                find(full, 0).map(day -> midnight(day).plusSeconds(60L * (60 * group(full, 4) + group(full, 5))));
        return named.or(() -> find(METADATA.matcher(metadata), 0)
                .or(() -> find(SHORT_YEAR.matcher(name), 2000))
                .or(() -> yearLast(name, written))
                .map(ChartDate::midnight));
    }

    static Optional<LocalDate> day(int year, int month, int day) {
        try {
            return Optional.of(LocalDate.of(year, month, day));
        } catch (DateTimeException e) {
            return Optional.empty();
        }
    }

    /** 06092021 may be June or September: a table written within the week after one of them settles it. */
    private static Optional<LocalDate> yearLast(String name, Optional<LocalDate> written) {
        Matcher date = YEAR_LAST.matcher(name);
        if (!date.find()) {
            return Optional.empty();
        }
        List<LocalDate> readings = Stream.of(
                        day(group(date, 3), group(date, 2), group(date, 1)),
                        day(group(date, 3), group(date, 1), group(date, 2)))
                .flatMap(Optional::stream)
                .sorted()
                .toList();
        return readings.stream()
                .filter(day -> written.filter(
                                then -> !then.isBefore(day) && !then.isAfter(day.plusDays(WRITTEN_WITHIN_DAYS)))
                        .isPresent())
                .findFirst()
                .or(() -> readings.stream().findFirst());
    }

    private static Optional<LocalDate> find(Matcher date, int century) {
        return date.find() ? day(century + group(date, 1), group(date, 2), group(date, 3)) : Optional.empty();
    }

    private static int group(Matcher matcher, int group) {
        return Integer.parseInt(Objects.requireNonNullElse(matcher.group(group), "0"));
    }

    private static Instant midnight(LocalDate day) {
        return day.atStartOfDay(ZoneOffset.UTC).toInstant();
    }
}
