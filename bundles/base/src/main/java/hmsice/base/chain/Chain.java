package hmsice.base.chain;

import hmsice.api.Text;
import hmsice.api.monitor.ChannelStates;
import hmsice.api.monitor.PointState;
import hmsice.api.samples.Channel;
import hmsice.api.samples.Gap;
import hmsice.api.samples.Quantity;
import hmsice.api.samples.SampleBlock;
import hmsice.api.ship.Filter;
import hmsice.api.ship.Point;
import hmsice.api.ship.Ship;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** From readings to each point's stress and index. It has no thread and no clock, so live and offline use are one. */
public final class Chain {
    private static final Duration ZERO_IS_ON_TIME = Duration.ofSeconds(10);
    private static final Duration START_UP = Duration.ofSeconds(5);

    /** Told of results as they come. */
    public interface Listener {
        /** A block's greatest index at a point, NaN if it showed none. */
        void judged(Point point, double peakIndex, boolean saturated);

        void stress(SampleBlock block);

        void lost(Gap gap);
    }

    /** What must survive a restart within a passage. */
    public record Memory(
            Map<String, Zero> zeros,
            Map<String, Double> temperatureChangesC,
            Map<String, Double> passagePeaks,
            Map<String, List<RecentPeaks.Peak>> recentPeaks) {
        public static final Memory EMPTY = new Memory(Map.of(), Map.of(), Map.of(), Map.of());

        public Memory {
            // A saved file need not have them.
            recentPeaks = Objects.requireNonNullElse(recentPeaks, Map.of());
            recentPeaks.values().forEach(peaks -> peaks.forEach(Objects::requireNonNull));
        }
    }

    /**
     * A point's trouble.
     *
     * @param failed false when only its thermometer has
     * @param instrument null while none has brought its channels
     */
    public record Trouble(
            Point point,
            Text reason,
            boolean failed,
            boolean silent,
            @Nullable String instrument) {}

    /** How far each zero moved, and the channels that were failed, under load or beyond the limit. */
    public record Rebalancing(Map<String, Double> shiftsUe, List<String> refused) {}

    private final Map<String, ChannelTrack> channels = new LinkedHashMap<>();
    private final List<PointTrack> points = new ArrayList<>();
    private final Map<String, InstrumentTrack> instruments = new LinkedHashMap<>();
    private final Map<InstrumentTrack, List<PointTrack>> pointsByInstrument = new HashMap<>();
    private final Map<InstrumentTrack, List<Channel>> stressChannels = new HashMap<>();
    private final Listener listener;
    private final Instant createdAt;

    private Instant now;
    private @Nullable Instant passageStart;

    public Chain(Ship ship, Instant now, Listener listener) {
        this.listener = listener;
        this.createdAt = now;
        this.now = now;
        // A gauge that several points share has one thermal output, whichever row states it.
        ship.points().stream()
                .sorted(Comparator.comparing(point -> point.thermal() == null))
                .forEach(point -> addChannels(point, ship.filter()));
        for (Point point : ship.points()) {
            List<ChannelTrack> own = point.channels().stream()
                    .map(name -> Objects.requireNonNull(channels.get(name)))
                    .toList();
            points.add(new PointTrack(point, ship.steel(), own));
        }
    }

    private void addChannels(Point point, Filter filter) {
        Point.Thermal thermal = point.thermal();
        ChannelTrack.Compensation compensation = thermal == null
                ? null
                : new ChannelTrack.Compensation(
                        channels.computeIfAbsent(
                                thermal.channel(), name -> new ChannelTrack(name, Quantity.CELSIUS, filter, null)),
                        thermal.uePerC());
        point.channels()
                .forEach(name ->
                        channels.putIfAbsent(name, new ChannelTrack(name, Quantity.MICROSTRAIN, filter, compensation)));
    }

    /** Begins a passage with an empty memory, or resumes one with what it had. */
    public void begin(Instant startedAt, Memory memory) {
        passageStart = startedAt;
        channels.forEach((name, channel) -> channel.restore(
                memory.zeros().get(name),
                Objects.requireNonNullElse(memory.temperatureChangesC().get(name), 0.0)));
        points.forEach(point -> point.restore(
                Objects.requireNonNullElse(
                        memory.passagePeaks().get(point.point().name()), Double.NaN),
                memory.recentPeaks().getOrDefault(point.point().name(), List.of())));
        instruments.values().forEach(InstrumentTrack::holdForZero);
    }

    /** Ends the passage, after judging the samples that still wait. */
    public void end() {
        flush();
        passageStart = null;
        channels.values().forEach(channel -> channel.restore(null, 0));
    }

    public void flush() {
        instruments.values().forEach(instrument -> instrument.flush(zeroing()));
    }

    /** Returns false for a block that has been here before. */
    public boolean accept(SampleBlock block, Instant arrival) {
        now = arrival;
        InstrumentTrack instrument = instruments.get(block.instrument());
        if (instrument != null && instrument.newest().stream() == block.stream()) {
            if (block.sequence() <= instrument.newest().sequence()) {
                return false;
            }
            reportBusLoss(instrument.newest(), block);
        }
        if (instrument == null || !instrument.fits(block)) {
            instrument = replace(instrument, block);
        }
        instrument.accept(block, now, zeroing());
        return true;
    }

    private void reportBusLoss(SampleBlock before, SampleBlock after) {
        if (after.sequence() > before.sequence() + 1) {
            long scans = after.firstScan() - before.firstScan() - before.scans();
            listener.lost(new Gap(
                    after.instrument(),
                    before.time(before.scans()),
                    after.time(0),
                    scans,
                    after.channels().size(),
                    "lost on the bus"));
        }
    }

    private InstrumentTrack replace(@Nullable InstrumentTrack old, SampleBlock first) {
        if (old != null) {
            old.retire(zeroing());
        }
        InstrumentTrack instrument = new InstrumentTrack(first, channels, now, this::judge);
        instrument.holdForZero();
        instruments.put(first.instrument(), instrument);
        pointsByInstrument.clear();
        stressChannels.clear();
        for (PointTrack point : points) {
            InstrumentTrack source = point.instrument();
            if (source != null) {
                pointsByInstrument
                        .computeIfAbsent(source, unused -> new ArrayList<>())
                        .add(point);
            }
        }
        return instrument;
    }

    private void judge(InstrumentTrack instrument, SampleBlock block) {
        List<PointTrack> own = pointsByInstrument.get(instrument);
        if (own == null || passageStart == null) {
            return;
        }
        float[][] stressMpa = new float[own.size()][];
        for (int i = 0; i < own.size(); i++) {
            PointTrack point = own.get(i);
            PointTrack.Reading reading = point.read(now);
            stressMpa[i] = reading.stressMpa();
            listener.judged(point.point(), reading.peakIndex(), reading.saturated());
        }
        listener.stress(new SampleBlock(
                block.instrument(),
                block.stream(),
                instrument.nextStressSequence(),
                block.firstScan(),
                block.startMicros(),
                block.spacingMicros(),
                block.rateHz(),
                stressChannels.computeIfAbsent(instrument, unused -> channelsOf(own)),
                stressMpa));
    }

    private static List<Channel> channelsOf(List<PointTrack> points) {
        return points.stream()
                .map(point -> new Channel(point.point().name(), Quantity.MEGAPASCAL))
                .toList();
    }

    /** Lets time pass, so that silence is noticed. */
    public void advanceTo(Instant time) {
        now = time;
        instruments.values().forEach(instrument -> instrument.watchForSilence(now, zeroing()));
    }

    /** Each point's state since the previous call. */
    public List<PointState> report() {
        return points.stream()
                .map(point -> point.report(passageStart != null, startingUp(), now))
                .toList();
    }

    /** Whether instruments not yet heard from may still be connecting. */
    public boolean startingUp() {
        return now.isBefore(createdAt.plus(START_UP));
    }

    /** Points that have failed or have lost their thermometer. */
    public List<Trouble> troubles() {
        List<Trouble> troubles = new ArrayList<>();
        for (PointTrack point : points) {
            Text failure = point.failure();
            Text reason = failure == null ? point.thermometerFailure() : failure;
            InstrumentTrack instrument = point.instrument();
            if (reason != null) {
                troubles.add(new Trouble(
                        point.point(),
                        reason,
                        failure != null,
                        point.silent(),
                        instrument == null ? null : instrument.id()));
            }
        }
        return troubles;
    }

    public List<String> pointsZeroedLate() {
        return points.stream()
                .filter(PointTrack::zeroedLate)
                .map(point -> point.point().name())
                .toList();
    }

    /** The points of each instrument that keeps losing scans. */
    public Map<String, List<String>> pointsOnPatchyInstruments() {
        return pointsByInstrument.entrySet().stream()
                .filter(entry -> entry.getKey().patchy())
                .collect(Collectors.toMap(
                        entry -> entry.getKey().id(),
                        entry -> entry.getValue().stream()
                                .map(point -> point.point().name())
                                .toList()));
    }

    /** The rate of each instrument that carries a point. */
    public Map<String, Double> ratesHz() {
        return pointsByInstrument.keySet().stream()
                .collect(Collectors.toMap(InstrumentTrack::id, InstrumentTrack::rateHz));
    }

    public List<ChannelStates.ChannelState> channelStates() {
        return instruments.values().stream()
                .flatMap(InstrumentTrack::channelStates)
                .toList();
    }

    public Map<String, Zero> zeros() {
        Map<String, Zero> zeros = new LinkedHashMap<>();
        channels.forEach((name, channel) -> {
            if (channel.zero() != null) {
                zeros.put(name, channel.zero());
            }
        });
        return zeros;
    }

    public Memory memory() {
        Map<String, List<RecentPeaks.Peak>> recentPeaks = new LinkedHashMap<>();
        points.forEach(
                point -> recentPeaks.put(point.point().name(), point.recent().worthSaving(now)));
        recentPeaks.values().removeIf(List::isEmpty);
        return new Memory(
                zeros(),
                channels.values().stream()
                        .filter(channel -> channel.quantity() == Quantity.CELSIUS)
                        .collect(Collectors.toMap(ChannelTrack::name, ChannelTrack::lastChange)),
                points.stream()
                        .filter(point -> Double.isFinite(point.passagePeak()))
                        .collect(Collectors.toMap(point -> point.point().name(), PointTrack::passagePeak)),
                recentPeaks);
    }

    public Rebalancing rebalance() {
        Rebalancing result = new Rebalancing(new LinkedHashMap<>(), new ArrayList<>());
        channels.values().stream()
                .filter(channel -> channel.quantity() == Quantity.MICROSTRAIN)
                .forEach(channel -> channel.rebalance()
                        .ifPresentOrElse(
                                shiftUe -> result.shiftsUe().put(channel.name(), shiftUe),
                                () -> result.refused().add(channel.name())));
        return result;
    }

    private Zeroing zeroing() {
        if (passageStart == null) {
            return Zeroing.OFF;
        }
        return now.isAfter(passageStart.plus(ZERO_IS_ON_TIME)) ? Zeroing.LATE : Zeroing.ON_TIME;
    }
}
