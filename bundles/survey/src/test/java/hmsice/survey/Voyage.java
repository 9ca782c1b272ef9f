package hmsice.survey;

import hmsice.api.archive.Archive;
import hmsice.api.archive.Interval;
import hmsice.api.archive.StressSummary;
import hmsice.api.journal.JournalEntry;
import hmsice.api.monitor.Passage;
import hmsice.api.samples.Channel;
import hmsice.api.samples.Quantity;
import hmsice.api.samples.SampleBlock;
import hmsice.api.ship.Filter;
import hmsice.api.ship.Gauge;
import hmsice.api.ship.IceClass;
import hmsice.api.ship.Member;
import hmsice.api.ship.Point;
import hmsice.api.ship.Region;
import hmsice.api.ship.Settings;
import hmsice.api.ship.Ship;
import hmsice.api.ship.Side;
import hmsice.api.ship.Steel;
import hmsice.api.ship.Threshold;
import hmsice.base.offline.PrivateMonitors;
import hmsice.survey.history.History;
import hmsice.survey.history.Span;
import java.time.Instant;
import java.time.InstantSource;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** A record held in memory, for tests of what is made from one. The store's own tests cover the files. */
public final class Voyage implements Archive {
    public static final Instant T0 = Instant.parse("2026-01-01T00:00:00Z");

    private final List<JournalEntry> journal = new ArrayList<>();
    private final List<SampleBlock> blocks = new ArrayList<>();
    private final List<Interval> intervals = new ArrayList<>();

    public static Instant at(double seconds) {
        return T0.plusMillis(Math.round(seconds * 1000));
    }

    /** On a uniaxial gauge, each 1,000 µε is 206 MPa. */
    public static Point point(String name, Gauge gauge, double thresholdMpa) {
        List<String> channels = IntStream.range(0, gauge.channels())
                .mapToObj(i -> i == 0 ? name : name + i)
                .toList();
        return new Point(
                name,
                Member.FRAME,
                gauge,
                channels,
                Region.BOW,
                Side.PORT,
                160,
                8,
                Threshold.byDesigner(thresholdMpa),
                null);
    }

    public static Ship ship(String name, Point... points) {
        return new Ship(
                name,
                9_999_993,
                IceClass.PC6,
                174,
                10.5,
                6,
                Steel.DEFAULT,
                Filter.DEFAULT,
                List.of(points),
                List.of(),
                List.of(new Ship.InstrumentEntry("daq", "t7", Settings.empty("daq"))),
                Map.of());
    }

    public History history() {
        return new History(this, new PrivateMonitors(), InstantSource.fixed(at(86_400)));
    }

    public Voyage note(double seconds, String kind, Object data) {
        journal.add(JournalEntry.of(at(seconds), kind, "mate", data));
        return this;
    }

    public Voyage passage(Ship ship, double seconds) {
        return note(0, "passage-started", new Passage(1, true, T0, null, null))
                .note(0, SETUP, ship)
                .note(seconds, "passage-stopped", new Passage(1, false, T0, T0, at(seconds)));
    }

    /** At 200 Hz in blocks of a second, with a little noise so that it is not taken for stuck. */
    public Voyage strain(String channel, int fromS, int toS, DoubleUnaryOperator microstrainAt) {
        Random noise = new Random(1);
        for (int second = fromS; second < toS; second++) {
            float[] values = new float[200];
            for (int scan = 0; scan < values.length; scan++) {
                values[scan] =
                        (float) (microstrainAt.applyAsDouble(second + scan / 200.0) + 0.1 * noise.nextGaussian());
            }
            blocks.add(new SampleBlock(
                    "daq-" + channel,
                    1,
                    second * 20L,
                    second * 200L,
                    SampleBlock.microsOf(at(second)),
                    5000,
                    200,
                    List.of(new Channel(channel, Quantity.MICROSTRAIN)),
                    new float[][] {values}));
        }
        blocks.sort(Comparator.comparingLong(SampleBlock::startMicros));
        return this;
    }

    public Voyage minute(int minute, String point, double maxMpa, double index) {
        Instant start = at(60.0 * minute);
        intervals.add(new Interval(
                start, T0, Map.of(point, new StressSummary(60, 0, maxMpa, 1, 1, index, SampleBlock.microsOf(start)))));
        return this;
    }

    @Override
    public List<JournalEntry> read(String kind, Instant from, Instant to, int limit) {
        List<JournalEntry> found = journal.stream()
                .filter(entry -> entry.kind().equals(kind) && new Span(from, to).holds(entry.time()))
                .sorted(Comparator.comparing(JournalEntry::time))
                .toList();
        return found.subList(Math.max(0, found.size() - limit), found.size());
    }

    @Override
    public List<Numbered> after(long id, int limit) {
        return IntStream.range((int) id, journal.size())
                .limit(limit)
                .mapToObj(i -> new Numbered(i + 1L, journal.get(i)))
                .toList();
    }

    @Override
    public void samples(Instant from, Instant to, Predicate<String> channels, Consumer<SampleBlock> reader) {
        for (SampleBlock block : blocks) {
            int first = block.scanAt(SampleBlock.microsOf(from));
            int end = block.scanAt(SampleBlock.microsOf(to));
            if (first < end && channels.test(block.channels().get(0).name())) {
                reader.accept(block.part(first, end, block.sequence()));
            }
        }
    }

    @Override
    public void intervals(
            Instant from, Instant to, Interval.Length length, Predicate<String> points, Consumer<Interval> reader) {
        intervals.stream()
                .filter(minute -> new Span(length.startOf(from), to).holds(minute.start())
                        && minute.points().keySet().stream().allMatch(points))
                .forEach(minute ->
                        reader.accept(new Interval(length.startOf(minute.start()), minute.passage(), minute.points())));
    }

    @Override
    public Usage usage() {
        return new Usage(0, 0, null, List.of());
    }
}
