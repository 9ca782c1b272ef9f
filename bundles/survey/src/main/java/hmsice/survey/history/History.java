package hmsice.survey.history;

import hmsice.api.archive.Archive;
import hmsice.api.monitor.Replays;
import hmsice.api.samples.SampleBlock;
import hmsice.api.ship.Point;
import java.io.IOException;
import java.time.Duration;
import java.time.InstantSource;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** A record, the chain to run its samples through, and the present time. */
public record History(Archive archive, Replays replays, InstantSource clock) {
    /** Time for the filter to settle and for a slow thermometer to be heard. */
    private static final Duration WARM_UP = Duration.ofSeconds(2);

    public List<StoredPassage> passages() throws IOException {
        return StoredPassage.all(archive, clock.instant());
    }

    public StoredPassage passage(String name) throws IOException {
        return StoredPassage.named(archive, clock.instant(), name);
    }

    /** The stretches of every passage that reach into a span. */
    public List<Stretch> stretches(Span span) throws IOException {
        List<Stretch> stretches = new ArrayList<>();
        for (StoredPassage passage : passages()) {
            if (passage.span().within(span).isPresent()) {
                Stretch.of(archive, passage).stream()
                        .filter(stretch -> stretch.span().within(span).isPresent())
                        .forEach(stretches::add);
            }
        }
        return stretches;
    }

    /** Runs the stored samples of a span through the chain, with the points and zeros that then held. */
    public void play(
            List<Stretch> stretches,
            Span span,
            Predicate<String> wanted,
            OtherThresholds thresholds,
            Replays.Listener listener)
            throws IOException {
        for (Stretch stretch : stretches) {
            Span part = stretch.span().within(span).orElse(null);
            // A point that was never zeroed stays unknown; the chain would take a zero from wherever this starts.
            List<Point> points = stretch.ship().points().stream()
                    .filter(point -> wanted.test(point.name())
                            && stretch.zeros().keySet().containsAll(point.channels()))
                    .map(thresholds::applyTo)
                    .toList();
            if (part != null && !points.isEmpty()) {
                Set<String> channels =
                        points.stream().flatMap(Stretch::channels).collect(Collectors.toSet());
                Replays.Replay replay = replays.begin(
                        Stretch.withPoints(stretch.ship(), points), stretch.zeros(), part.from(), listener);
                archive.samples(part.from(), part.to(), channels::contains, replay::accept);
                replay.finish();
            }
        }
    }

    /** Passes on one point's stress in a span, as blocks of one channel with the threshold that then held. */
    public void stress(String point, Span span, BiConsumer<SampleBlock, Double> reader) throws IOException {
        for (Stretch stretch : stretches(span)) {
            double thresholdMpa = thresholdMpa(List.of(stretch), point);
            play(
                    List.of(stretch),
                    new Span(span.from().minus(WARM_UP), span.to()),
                    point::equals,
                    OtherThresholds.AS_RECORDED,
                    new Replays.Listener() {
                        @Override
                        public void stress(SampleBlock block) {
                            int first = block.scanAt(SampleBlock.microsOf(span.from()));
                            if (first < block.scans()) {
                                reader.accept(block.part(first, block.scans(), block.sequence()), thresholdMpa);
                            }
                        }
                    });
        }
    }

    /** The last one that held; NaN if none of them has the point. */
    static double thresholdMpa(List<Stretch> stretches, String point) {
        return Stretch.points(stretches).stream()
                .filter(each -> each.name().equals(point))
                .mapToDouble(each -> each.threshold().mpa())
                .findFirst()
                .orElse(Double.NaN);
    }
}
