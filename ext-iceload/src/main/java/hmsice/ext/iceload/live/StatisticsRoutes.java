package hmsice.ext.iceload.live;

import hmsice.api.BadInputException;
import hmsice.api.Spelling;
import hmsice.api.web.Reply;
import hmsice.api.web.Request;
import hmsice.api.web.Role;
import hmsice.api.web.Route;
import hmsice.ext.iceload.record.Exports;
import hmsice.ext.iceload.record.Interval;
import hmsice.ext.iceload.record.IntervalStore;
import hmsice.ext.iceload.record.Series;
import hmsice.ext.iceload.setup.IceLoadSettings;
import hmsice.ext.iceload.setup.Measure;
import hmsice.statistics.Histogram;
import java.io.IOException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;

/** Serves the stored statistics, as JSON for the panel and as CSV. */
final class StatisticsRoutes {
    private static final String CSV = "text/csv; charset=utf-8";

    /** The days that have intervals, and when those of one day began. */
    record Intervals(List<LocalDate> days, List<Instant> starts) {}

    /** One series of one interval. The chance is for the value asked for, else for the series' limit. */
    record Analysis(
            Instant from,
            Instant to,
            Series series,
            Histogram histogram,
            int minutes,
            List<Series.Chance> curve,
            Series.Chance chance) {}

    private final IntervalStore store;
    private final int usualMinutes;
    private final Function<Request, String> arrayOf;

    StatisticsRoutes(IntervalStore store, int usualMinutes, Function<Request, String> arrayOf) {
        this.store = store;
        this.usualMinutes = usualMinutes;
        this.arrayOf = arrayOf;
    }

    List<Route> routes(String root) {
        return List.of(
                Route.get(
                        root + "/intervals",
                        Role.BRIDGE,
                        request -> Reply.json(new Intervals(
                                store.starts(arrayOf.apply(request)).stream()
                                        .map(IntervalStore::day)
                                        .distinct()
                                        .toList(),
                                startsOfDay(request)))),
                Route.get(root + "/analysis", Role.BRIDGE, request -> Reply.json(analysis(request))),
                Route.get(
                        root + "/statistics.csv",
                        Role.BRIDGE,
                        request -> download(
                                request,
                                "statistics",
                                Exports.statistics(
                                        startsOfDay(request).stream()
                                                .flatMap(start -> store.read(arrayOf.apply(request), start).stream())
                                                .toList(),
                                        minutes(request)))),
                Route.get(
                        root + "/histograms.csv",
                        Role.BRIDGE,
                        request -> download(request, "histograms", Exports.histograms(interval(request)))),
                Route.get(
                        root + "/exceedance.csv",
                        Role.BRIDGE,
                        request ->
                                download(request, "exceedance", Exports.curves(interval(request), minutes(request)))));
    }

    private Analysis analysis(Request request) throws IOException {
        Interval interval = interval(request);
        String name = request.parameter("series").orElse(Measure.FORCE.key());
        Series series = interval.series().stream()
                .filter(each -> each.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new BadInputException("series: this interval has none of that name; "
                        + Spelling.hint(
                                name,
                                interval.series().stream().map(Series::name).toList())));
        double value = parameter(request, "value", "a number from 0", Double::parseDouble, given -> given >= 0)
                .orElse(series.limit());
        int minutes = minutes(request);
        return new Analysis(
                interval.from(),
                interval.to(),
                series,
                series.histogram(),
                minutes,
                series.curve(minutes),
                series.chance(value, minutes));
    }

    /** Of the day asked for, else of the latest. */
    private List<Instant> startsOfDay(Request request) throws IOException {
        List<Instant> starts = store.starts(arrayOf.apply(request));
        Optional<LocalDate> day = parameter(
                        request, "day", "a date such as 2027-01-31", LocalDate::parse, unused -> true)
                .or(() -> latest(starts).map(IntervalStore::day));
        return starts.stream()
                .filter(start -> day.equals(Optional.of(IntervalStore.day(start))))
                .toList();
    }

    /** The one that had begun at the time asked for, else the latest. */
    private Interval interval(Request request) throws IOException {
        String array = arrayOf.apply(request);
        Instant at = parameter(request, "at", "a time such as 2027-01-31T14:00:00Z", Instant::parse, unused -> true)
                .orElse(Instant.MAX);
        return latest(store.starts(array).stream()
                        .filter(start -> !start.isAfter(at))
                        .toList())
                .flatMap(start -> store.read(array, start))
                .orElseThrow(() ->
                        new BadInputException("at: no statistics had been recorded by then; choose a later time"));
    }

    private int minutes(Request request) {
        int most = IceLoadSettings.LONGEST_EXCEEDANCE_MINUTES;
        return parameter(
                        request,
                        "minutes",
                        "a whole number from 1 to " + most,
                        Integer::parseInt,
                        given -> given >= 1 && given <= most)
                .orElse(usualMinutes);
    }

    private Reply download(Request request, String what, byte[] csv) {
        return Reply.download("iceload-" + arrayOf.apply(request) + "-" + what + ".csv", CSV, csv);
    }

    private static Optional<Instant> latest(List<Instant> starts) {
        return starts.stream().max(Comparator.naturalOrder());
    }

    private static <T> Optional<T> parameter(
            Request request, String name, String expected, Function<String, T> parse, Predicate<T> valid) {
        String problem = name + ": expected " + expected;
        try {
            Optional<T> value =
                    request.parameter(name).filter(text -> !text.isBlank()).map(parse);
            if (value.isPresent() && !valid.test(value.get())) {
                throw new BadInputException(problem);
            }
            return value;
        } catch (NumberFormatException | DateTimeParseException e) {
            throw new BadInputException(problem, e);
        }
    }
}
