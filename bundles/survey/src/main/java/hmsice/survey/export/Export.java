package hmsice.survey.export;

import hmsice.api.BadInputException;
import hmsice.api.Json;
import hmsice.api.Keyword;
import hmsice.api.Spelling;
import hmsice.api.archive.Interval;
import hmsice.api.journal.JournalEntry;
import hmsice.api.monitor.Advice;
import hmsice.api.samples.SampleBlock;
import hmsice.api.ship.Point;
import hmsice.api.voyage.TrackPoint;
import hmsice.survey.Formats;
import hmsice.survey.history.Entries;
import hmsice.survey.history.History;
import hmsice.survey.history.PastAlert;
import hmsice.survey.history.Span;
import hmsice.survey.history.Stretch;
import hmsice.survey.history.Surroundings;
import hmsice.survey.log.LogEntry;
import hmsice.survey.log.Logbook;
import hmsice.survey.log.Note;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One table of the record as CSV. The point is empty where all are wanted. */
public record Export(History history, Logbook logbook, Span span, String point, Csv csv) {
    public enum Kind implements Keyword {
        /** By minute and point. */
        STATISTICS,
        /** Every sample of one point. */
        STRESS,
        /** Every reading of one point's channels, as the instrument gave them. */
        RAW,
        ALERTS,
        TRACK,
        LOG
    }

    public void write(Kind kind) throws IOException {
        switch (kind) {
            case STATISTICS -> statistics();
            case STRESS -> stress();
            case RAW -> raw();
            case ALERTS -> alerts();
            case TRACK -> track();
            case LOG -> log();
        }
    }

    private Point onePoint() throws IOException {
        List<Point> points = Stretch.points(history.stretches(span));
        List<String> names = points.stream().map(Point::name).toList();
        return points.stream()
                .filter(each -> each.name().equals(point))
                .findFirst()
                .orElseThrow(() -> new BadInputException(
                        names.isEmpty()
                                ? "No passage was running at that time, so there are no samples."
                                : (point.isEmpty()
                                                ? "This export is of one point"
                                                : "There was no point '" + point + "' then")
                                        + "; name one, such as '"
                                        + Spelling.nearest(point, names).orElse(names.get(0)) + "'."));
    }

    private void statistics() throws IOException {
        Predicate<String> wanted = point.isEmpty() ? any -> true : onePoint().name()::equals;
        csv.row(
                "time_utc",
                "point",
                "known_s",
                "min_mpa",
                "max_mpa",
                "mean_mpa",
                "sd_mpa",
                "peak_index",
                "peak_time_utc");
        history.archive()
                .intervals(
                        span.from(),
                        span.to(),
                        Interval.Length.MINUTE,
                        wanted,
                        minute -> minute.points()
                                .forEach((name, stress) -> csv.row(
                                        minute.start(),
                                        name,
                                        rounded(stress.seconds()),
                                        rounded(stress.minMpa()),
                                        rounded(stress.maxMpa()),
                                        rounded(stress.meanMpa()),
                                        rounded(stress.sdMpa()),
                                        stress.peakIndex(),
                                        stress.peakAt())));
    }

    private static double rounded(double value) {
        return Math.rint(value * 1000) / 1000;
    }

    private double sinceStartS(SampleBlock block, int scan) {
        return (block.micros(scan) - SampleBlock.microsOf(span.from())) / 1e6;
    }

    private void stress() throws IOException {
        String name = onePoint().name();
        csv.row("time_utc", "t_s", "stress_mpa", "index");
        history.stress(name, span, (block, thresholdMpa) -> {
            for (int scan = 0; scan < block.scans(); scan++) {
                float mpa = block.values()[0][scan];
                csv.row(block.time(scan), sinceStartS(block, scan), rounded(mpa), Math.abs(mpa) / thresholdMpa);
            }
        });
    }

    private void raw() throws IOException {
        Point chosen = onePoint();
        List<String> names = Stretch.channels(chosen).toList();
        csv.row(Stream.concat(
                        Stream.of("time_s"),
                        names.stream().map(name -> name + (chosen.channels().contains(name) ? " (µε)" : " (°C)")))
                .toArray());
        // A thermometer on another instrument has its last reading repeated.
        Object[] row = new Object[names.size() + 1];
        history.archive().samples(span.from(), span.to(), names::contains, block -> {
            int[] columns = block.channels().stream()
                    .mapToInt(channel -> names.indexOf(channel.name()) + 1)
                    .toArray();
            boolean gauges = Arrays.stream(columns).anyMatch(column -> column == 1);
            for (int scan = 0; scan < block.scans(); scan++) {
                row[0] = sinceStartS(block, scan);
                for (int channel = 0; channel < columns.length; channel++) {
                    row[columns[channel]] = block.values()[channel][scan];
                }
                if (gauges) {
                    csv.row(row);
                }
            }
        });
    }

    private void alerts() throws IOException {
        csv.row(
                "time_utc",
                "kind",
                "title",
                "points",
                "peak_index",
                "peak_time_utc",
                "ended_utc",
                "acknowledged_by",
                "acknowledged_utc",
                "lat",
                "lon",
                "sog_kn",
                "ice",
                "advice");
        for (PastAlert alert : PastAlert.in(history.archive(), span)) {
            Surroundings around = Surroundings.at(history.archive(), alert.peakAt());
            Optional<TrackPoint> track = Optional.ofNullable(around.track());
            csv.row(
                    alert.raisedAt(),
                    alert.kind(),
                    alert.title(),
                    String.join(" | ", alert.points()),
                    alert.peakIndex(),
                    alert.peakAt(),
                    alert.endedAt(),
                    alert.acknowledgements().stream()
                            .map(PastAlert.Acknowledgement::who)
                            .distinct()
                            .collect(Collectors.joining(" | ")),
                    alert.acknowledgements().stream()
                            .map(PastAlert.Acknowledgement::time)
                            .findFirst()
                            .orElse(null),
                    track.map(TrackPoint::lat).orElse(null),
                    track.map(TrackPoint::lon).orElse(null),
                    track.map(TrackPoint::sogKn).orElse(null),
                    around.ice(),
                    Formats.joined(alert.advice().stream().map(Advice::text).toList(), " "));
        }
    }

    private void track() throws IOException {
        csv.row(
                "time_utc",
                "lat",
                "lon",
                "sog_kn",
                "cog_deg",
                "heading_deg",
                "draught_m",
                "air_temperature_c",
                "water_temperature_c");
        for (JournalEntry entry : Entries.in(history.archive(), TrackPoint.KIND, span)) {
            TrackPoint fix = Json.read(entry.data(), TrackPoint.class);
            csv.row(
                    entry.time(),
                    fix.lat(),
                    fix.lon(),
                    fix.sogKn(),
                    fix.cogDeg(),
                    fix.headingDeg(),
                    fix.draughtM(),
                    fix.airTemperatureC(),
                    fix.waterTemperatureC());
        }
    }

    private void log() throws IOException {
        csv.row(
                "number",
                "time_utc",
                "written_utc",
                "book",
                "who",
                "subject",
                "text",
                "refers_to",
                "due",
                "occasional_survey");
        for (LogEntry entry : logbook.entries()) {
            Note note = entry.note();
            if (span.holds(note.time())) {
                csv.row(
                        entry.number(),
                        note.time(),
                        entry.written(),
                        note.book(),
                        note.who(),
                        note.subject(),
                        note.text(),
                        note.refersTo(),
                        note.due(),
                        note.occasionalSurvey() ? "yes" : "no");
            }
        }
    }
}
