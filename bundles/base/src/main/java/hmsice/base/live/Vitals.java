package hmsice.base.live;

import hmsice.api.Text;
import hmsice.api.driver.InstrumentStatus;
import hmsice.api.monitor.PointState;
import hmsice.api.samples.SampleBlock;
import hmsice.api.ship.Point;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The chain's signs of life. They have a lock of their own, so they can be read while the monitor's is held. */
final class Vitals {
    /** Until its first result has come back, the chain is still loading. */
    private static final Duration START_UP = Duration.ofSeconds(15);
    /** An instrument with no newer block is silent, not late. */
    private static final Duration ARRIVING_WITHIN = Duration.ofMillis(1500);
    /** An instrument that has fallen silent is called online for over a second more. */
    private static final Duration OWED_FOR = Duration.ofSeconds(4);

    private static final double SLOWEST_OWING_HZ = 2;
    private static final int SCANS_HELD_BY_A_DRIVER = 3;
    private static final Text LATE = new Text("its readings are %d s late", "读数滞后 %d 秒");

    /** @param curable whether a restart could help */
    record Finding(Stall stall, Instant since, boolean curable) {}

    private record Arrival(SampleBlock block, Instant at) {
        Instant end() {
            return block.time(block.scans());
        }

        boolean silentAt(Instant time) {
            return time.isAfter(at.plus(ARRIVING_WITHIN))
                    && time.isAfter(block.time(block.scans() + SCANS_HELD_BY_A_DRIVER));
        }

        boolean oldAt(Instant time) {
            return time.isAfter(
                    block.time(block.scans() + SCANS_HELD_BY_A_DRIVER).plus(Stall.AFTER));
        }
    }

    private final Instant startedAt;
    private final Map<String, Arrival> newest = new HashMap<>();
    private Instant tickedAt;
    private @Nullable Instant echoedAt;
    private @Nullable Instant owedSince;
    /** The start of a silence that ended with no scan lost. No gap records that, and it may be over within a tick. */
    private @Nullable Instant heldUpSince;

    private Instant promisedAt = Instant.MIN;
    private boolean everOnTime;

    Vitals(Instant now) {
        startedAt = now;
        tickedAt = now;
    }

    synchronized void ticked(Instant now) {
        tickedAt = now;
    }

    /** A tick's result has come back over the bus. */
    synchronized void echoed(Instant now) {
        echoedAt = now;
    }

    synchronized void judged(SampleBlock block, Instant now) {
        Arrival arrival = new Arrival(block, now);
        Arrival before = newest.put(block.instrument(), arrival);
        if (before != null && heldUpSince == null && before.silentAt(now) && block.follows(before.block())) {
            heldUpSince = before.end();
        }
        owedSince = null;
        everOnTime = everOnTime || !arrival.oldAt(now);
    }

    synchronized void heard(InstrumentStatus status, Instant now) {
        if (status.state() == InstrumentStatus.State.ONLINE && status.rateHz() >= SLOWEST_OWING_HZ) {
            owedSince = owedSince == null || overdue(promisedAt, now) ? now : owedSince;
            promisedAt = now;
        }
    }

    /** By instrument, where its newest judged block ends. */
    synchronized Map<String, Instant> judgedUntil() {
        Map<String, Instant> until = new HashMap<>();
        newest.forEach((instrument, arrival) -> until.put(instrument, arrival.end()));
        return until;
    }

    /** Fails the points whose newest readings are too old to stand for the present. Their peaks and alerts stay. */
    synchronized List<PointState> withoutOld(List<Point> points, List<PointState> states, Instant now) {
        Map<String, Text> lateChannels = new HashMap<>();
        for (Arrival arrival : newest.values()) {
            if (arrival.oldAt(now)) {
                Text note = LATE.with(Duration.between(arrival.end(), now).toSeconds());
                arrival.block().channels().forEach(channel -> lateChannels.put(channel.name(), note));
            }
        }
        if (lateChannels.isEmpty()) {
            return states;
        }
        List<PointState> shown = new ArrayList<>(states);
        for (int i = 0; i < shown.size(); i++) {
            PointState state = shown.get(i);
            Text note = lateChannels.get(points.get(i).channels().get(0));
            if (note != null && state.status() == PointState.Status.OK) {
                shown.set(
                        i,
                        new PointState(
                                state.point(),
                                PointState.Status.FAILED,
                                Double.NaN,
                                Double.NaN,
                                state.recentPeak(),
                                state.passagePeak(),
                                note));
            }
        }
        return shown;
    }

    synchronized Optional<Finding> examine(Instant now) {
        Optional<Finding> heldUp =
                Optional.ofNullable(heldUpSince).map(since -> new Finding(Stall.SAMPLES_LATE, since, false));
        heldUpSince = null;
        return lasting(now).or(() -> heldUp);
    }

    private Optional<Finding> lasting(Instant now) {
        if (echoedAt == null && now.isBefore(startedAt.plus(START_UP))) {
            return Optional.empty();
        }
        if (overdue(tickedAt, now)) {
            return Optional.of(new Finding(Stall.BLOCKED, tickedAt, true));
        }
        Instant echo = Objects.requireNonNullElse(echoedAt, startedAt);
        if (overdue(echo, now)) {
            return Optional.of(new Finding(Stall.BUS_SILENT, echo, true));
        }
        if (owedSince != null && !overdue(promisedAt, now) && promisedAt.isAfter(owedSince.plus(OWED_FOR))) {
            return Optional.of(new Finding(Stall.SAMPLES_STUCK, owedSince, true));
        }
        List<Arrival> arriving = newest.values().stream()
                .filter(arrival -> now.isBefore(arrival.at().plus(ARRIVING_WITHIN)))
                .toList();
        List<Arrival> late =
                arriving.stream().filter(arrival -> arrival.oldAt(arrival.at())).toList();
        // If one instrument is on time, or none ever was, the fault is not in this process's state.
        return late.stream()
                .map(Arrival::end)
                .min(Comparator.naturalOrder())
                .map(since -> new Finding(Stall.SAMPLES_LATE, since, everOnTime && late.size() == arriving.size()));
    }

    static boolean overdue(Instant last, Instant now) {
        return now.isAfter(last.plus(Stall.AFTER));
    }
}
