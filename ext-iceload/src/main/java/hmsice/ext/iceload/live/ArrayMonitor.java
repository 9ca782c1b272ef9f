package hmsice.ext.iceload.live;

import hmsice.api.bus.Bus;
import hmsice.api.bus.Topics;
import hmsice.api.samples.SampleBlock;
import hmsice.api.ship.Gauge;
import hmsice.api.ship.Steel;
import hmsice.ext.iceload.record.Interval;
import hmsice.ext.iceload.record.IntervalRecorder;
import hmsice.ext.iceload.setup.GaugeArray;
import hmsice.ext.iceload.setup.Measure;
import hmsice.ext.iceload.solve.Identifier;
import hmsice.ext.iceload.solve.Load;
import hmsice.rules.Stresses;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One array during a passage: from its gauges' stress to loads, alerts and statistics. */
final class ArrayMonitor {
    private static final Duration SILENT_AFTER = Duration.ofSeconds(2);
    private static final Duration BETWEEN_IMPACTS = Duration.ofSeconds(1);
    private static final Duration HISTORY = Duration.ofMinutes(5);

    /** The greatest force of a tick; NaN where it is unknown. */
    record Force(Instant time, double forceKn) {}

    private final GaugeArray array;
    private final Bus bus;
    private final double[] mpaPerUe;
    private final Aligner aligner;
    private final Identifier identifier;
    private final LoadAlerts alerts;
    private final LoadStream stream;
    private final IntervalRecorder recorder;
    private final Deque<Force> history = new ArrayDeque<>();
    private ArrayState.@Nullable Moment heaviest;
    private ArrayState.@Nullable Moment lastImpact;
    private boolean heaviestIsReported;
    private Instant heardAt = Instant.MIN;
    private Instant contactAt = Instant.MIN;

    ArrayMonitor(GaugeArray array, Steel steel, Duration interval, Bus bus, Instant now) {
        this.array = array;
        this.bus = bus;
        // The chain's own formula at one microstrain: of ε for a single gauge, of γ = ε135 − ε45 for a pair.
        mpaPerUe = array.gauges().stream()
                .mapToDouble(point -> point.gauge() == Gauge.SHEAR
                        ? Stresses.stressMpa(Gauge.SHEAR, steel, 0, 1, 0)
                        : Stresses.stressMpa(Gauge.UNIAXIAL, steel, 1, 0, 0))
                .toArray();
        aligner = new Aligner(array.gauges());
        identifier = new Identifier(array.influence(), array.noiseUe());
        alerts = new LoadAlerts(array, now, condition -> bus.publish(Topics.CONDITION, condition));
        stream = new LoadStream(array, now);
        recorder = new IntervalRecorder(array, interval);
    }

    GaugeArray array() {
        return array;
    }

    synchronized void accept(SampleBlock stress, Instant now) {
        for (Aligner.Scans scans : aligner.add(stress)) {
            heardAt = now;
            List<Load> loads = new ArrayList<>();
            for (double[] stressMpa : scans.stressMpa()) {
                Instant time = Instant.EPOCH.plus(
                        scans.startMicros() + Math.round(loads.size() * scans.spacingMicros()), ChronoUnit.MICROS);
                double[] strainsUe = new double[stressMpa.length];
                Arrays.setAll(strainsUe, gauge -> stressMpa[gauge] / mpaPerUe[gauge]);
                Load load = identifier.identify(strainsUe);
                ArrayState.Moment moment = new ArrayState.Moment(time, array.index(load), load);
                // Even with too few gauges, an overload in the part that is still seen is an overload.
                alerts.judge(moment.index(), load.known(), now);
                note(moment);
                recorder.add(time, 1 / scans.rateHz(), load, stressMpa);
                loads.add(load);
            }
            bus.publish(LoadStream.TOPIC.of(array.id()), stream.block(scans, loads));
        }
    }

    synchronized void advanceTo(Instant now, boolean monitoring) {
        alerts.advanceTo(now, monitoring);
        ArrayState.Moment shown = monitoring && now.isBefore(heardAt.plus(SILENT_AFTER)) ? heaviest : null;
        heaviestIsReported = true;
        history.addLast(new Force(
                now,
                shown != null && shown.load().known() ? Math.rint(shown.load().forceKn()) : Double.NaN));
        while (history.getFirst().time().isBefore(now.minus(HISTORY))) {
            history.removeFirst();
        }
        bus.publish(ArrayState.TOPIC.of(array.id()), new ArrayState(array.id(), shown, lastImpact));
    }

    synchronized List<Force> history() {
        return List.copyOf(history);
    }

    synchronized List<Interval> takeChangedIntervals() {
        return recorder.takeChanges();
    }

    private void note(ArrayState.Moment moment) {
        if (heaviest == null || heaviestIsReported || moment.index() > heaviest.index()) {
            heaviest = moment;
            heaviestIsReported = false;
        }
        if (moment.load().contactAreaM2() > 0 && moment.load().forceKn() >= recorder.leastPeak(Measure.FORCE)) {
            if (lastImpact == null
                    || moment.time().isAfter(contactAt.plus(BETWEEN_IMPACTS))
                    || moment.index() > lastImpact.index()) {
                lastImpact = moment;
            }
            contactAt = moment.time();
        }
    }
}
