package hmsice.base.chain;

import hmsice.api.monitor.ChannelStates;
import hmsice.api.samples.Channel;
import hmsice.api.samples.Quantity;
import hmsice.api.samples.SampleBlock;
import hmsice.base.signal.SpikeRejection;
import hmsice.base.signal.ZeroFinder;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One instrument's blocks on their way through spike rejection, zeroing and conditioning. */
final class InstrumentTrack {
    private static final Duration SILENT_AFTER = Duration.ofMillis(1500);
    private static final int SILENT_AFTER_SCANS = 3;
    private static final Duration PAUSE_THAT_FLUSHES = Duration.ofMillis(500);
    /** A polled instrument reports the rate it achieves, which wanders. */
    private static final double SAME_RATE_TOLERANCE = 0.2;

    private record Column(int position, ChannelTrack channel) {}

    private record Despiked(SampleBlock block, float[] next) {}

    private final List<Column> columns = new ArrayList<>();
    private final SpikeRejection spikes;
    private final LossWatch losses = new LossWatch();
    private final BiConsumer<InstrumentTrack, SampleBlock> conditioned;
    private final double rateHz;

    /** The first second of a passage, kept until its zero is known so that it is judged too. */
    private final List<Despiked> held = new ArrayList<>();

    private SampleBlock newest;
    private @Nullable SampleBlock lastConditioned;
    private Instant heardAt;
    private boolean silent;
    private boolean holding;
    private long stressSequence;

    InstrumentTrack(
            SampleBlock first,
            Map<String, ChannelTrack> wanted,
            Instant now,
            BiConsumer<InstrumentTrack, SampleBlock> conditioned) {
        this.newest = first;
        this.heardAt = now;
        this.rateHz = first.rateHz();
        this.conditioned = conditioned;
        for (int position = 0; position < first.channels().size(); position++) {
            Channel offered = first.channels().get(position);
            ChannelTrack channel = wanted.get(offered.name());
            if (channel != null && channel.quantity() == offered.quantity()) {
                channel.attach(this, rateHz);
                columns.add(new Column(position, channel));
            }
        }
        // Thermometers go first, so that strain is compensated scan by scan.
        columns.sort(Comparator.comparing(column -> column.channel().quantity() != Quantity.CELSIUS));
        spikes = new SpikeRejection(rateHz, first.channels());
    }

    String id() {
        return newest.instrument();
    }

    double rateHz() {
        return newest.rateHz();
    }

    SampleBlock newest() {
        return newest;
    }

    boolean silent() {
        return silent;
    }

    boolean patchy() {
        return !silent && losses.patchy();
    }

    long nextStressSequence() {
        return stressSequence++;
    }

    boolean fits(SampleBlock block) {
        return Math.abs(block.rateHz() / rateHz - 1) <= SAME_RATE_TOLERANCE
                && block.channels().equals(newest.channels());
    }

    void holdForZero() {
        held.clear();
        holding = own().allMatch(column -> column.channel().zero() == null);
    }

    void accept(SampleBlock block, Instant now, Zeroing zeroing) {
        // A gap that was reported as silence has had its alert.
        long lostScans = silent || block.stream() != newest.stream()
                ? 0
                : block.firstScan() - newest.firstScan() - newest.scans();
        losses.note(lostScans / rateHz, block.scans() / rateHz);
        newest = block;
        heardAt = now;
        silent = false;
        spikes.accept(block, clean -> despiked(clean, zeroing));
    }

    void watchForSilence(Instant now, Zeroing zeroing) {
        Duration scans = Duration.ofNanos(Math.round(SILENT_AFTER_SCANS * newest.spacingMicros() * 1000));
        Duration quiet = Duration.between(heardAt, now);
        if (quiet.compareTo(PAUSE_THAT_FLUSHES.plus(scans)) > 0) {
            flush(zeroing);
        }
        silent = quiet.compareTo(SILENT_AFTER) > 0 && quiet.compareTo(scans) > 0;
    }

    /** Judges every sample that is still waiting for later ones. */
    void flush(Zeroing zeroing) {
        spikes.flush(clean -> despiked(clean, zeroing));
        if (!held.isEmpty()) {
            release(zeroing);
        }
    }

    void retire(Zeroing zeroing) {
        flush(zeroing);
        own().forEach(column -> column.channel().detach());
    }

    Stream<ChannelStates.ChannelState> channelStates() {
        return own().map(column -> {
            ChannelTrack channel = column.channel();
            Zero zero = channel.zero();
            return new ChannelStates.ChannelState(
                    channel.name(),
                    id(),
                    channel.health(),
                    zero == null ? Double.NaN : zero.value(),
                    spikes.spikes(column.position()));
        });
    }

    /** Leaves out a channel that another instrument has since brought under the same name. */
    private Stream<Column> own() {
        return columns.stream().filter(column -> column.channel().instrument() == this);
    }

    private void despiked(SampleBlock block, Zeroing zeroing) {
        float[] next = new float[block.channels().size()];
        for (int i = 0; i < next.length; i++) {
            next[i] = spikes.next(i);
        }
        if (!holding || zeroing == Zeroing.OFF) {
            condition(new Despiked(block, next), zeroing);
            return;
        }
        held.add(new Despiked(block, next));
        if (held.stream().mapToInt(each -> each.block().scans()).sum() >= ZeroFinder.WINDOW_S * rateHz) {
            release(zeroing);
        }
    }

    private void release(Zeroing zeroing) {
        holding = false;
        if (zeroing != Zeroing.OFF) {
            own().forEach(column -> column.channel()
                    .zeroFrom(
                            held.stream()
                                    .map(each -> each.block().values()[column.position()])
                                    .toList(),
                            zeroing == Zeroing.LATE));
        }
        held.forEach(each -> condition(each, zeroing));
        held.clear();
    }

    private void condition(Despiked despiked, Zeroing zeroing) {
        SampleBlock block = despiked.block();
        boolean afterBreak = lastConditioned == null || !block.follows(lastConditioned);
        lastConditioned = block;
        own().forEach(column -> column.channel()
                .condition(block.values()[column.position()], despiked.next()[column.position()], afterBreak, zeroing));
        conditioned.accept(this, block);
    }
}
