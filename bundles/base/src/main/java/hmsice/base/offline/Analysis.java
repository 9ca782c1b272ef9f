package hmsice.base.offline;

import hmsice.api.journal.JournalEntry;
import hmsice.api.monitor.Alert;
import hmsice.api.monitor.AlertKind;
import hmsice.api.monitor.AlertState;
import hmsice.api.monitor.Level;
import hmsice.api.monitor.PointState;
import hmsice.api.samples.Channel;
import hmsice.api.samples.SampleBlock;
import hmsice.api.ship.Point;
import hmsice.api.ship.Ship;
import hmsice.base.HullMonitor;
import hmsice.base.deformation.DeformationWatch;
import hmsice.base.forecast.Forecaster;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Runs a recording through the {@link HullMonitor} on the recording's own time, as one passage with nobody on watch. */
public final class Analysis {
    private static final Instant START = Instant.EPOCH;
    private static final double BLOCK_S = 0.05;
    private static final int MOST_SCANS_IN_BLOCK = 1000;
    /** By then silence has been noticed, and nothing more can change. */
    private static final Duration LONGEST_GAP_STEPPED = Duration.ofSeconds(30);

    private final Ship ship;
    private final List<Channel> channels;
    private final double rateHz;
    private final HullMonitor monitor;
    private final AlertHistory history = new AlertHistory();
    private final Forecaster forecaster;
    private final DeformationWatch deformation;
    private final float[][] pending;
    private final double[] failedS;

    private int pendingScans;
    private long firstPendingScan;
    private long blocks;
    private Instant now = START;
    private Instant lastTick = START;
    private Instant lastForecast = START;
    private List<PointState> states = List.of();

    public Analysis(Ship ship, List<Channel> channels, double rateHz) {
        this.ship = ship;
        this.channels = channels;
        this.rateHz = rateHz;
        pending = new float[channels.size()][(int) Math.max(1, Math.min(MOST_SCANS_IN_BLOCK, rateHz * BLOCK_S))];
        failedS = new double[ship.points().size()];
        forecaster = new Forecaster(ship);
        deformation = new DeformationWatch(ship, List.of());
        // Made well before the start, so that no channel is waited for as at a live start-up.
        monitor = new HullMonitor(ship, HullMonitor.Memory.EMPTY, START.minus(Duration.ofHours(1)), new Results());
        monitor.startPassage(JournalEntry.SYSTEM, START);
    }

    /** Takes the next scan. Numbers start at 0, and step by more than 1 across a gap. */
    public void add(long number, double[] values) {
        if (pendingScans > 0 && number != firstPendingScan + pendingScans) {
            sendBlock();
        }
        if (pendingScans == 0) {
            firstPendingScan = number;
        }
        for (int channel = 0; channel < pending.length; channel++) {
            pending[channel][pendingScans] = (float) values[channel];
        }
        if (++pendingScans == pending[0].length) {
            sendBlock();
        }
    }

    public AnalysisReport finish() {
        if (pendingScans > 0) {
            sendBlock();
        }
        monitor.flush();
        forecast(now);
        tick(now);
        monitor.board().alerts().forEach(alert -> history.note(alert, now));
        List<AnalysisReport.AlertResult> alerts = history.results(START);
        Set<String> alarmed = alerts.stream()
                .filter(alert -> alert.kind() == AlertKind.ALARM)
                .flatMap(alert -> alert.points().stream())
                .collect(Collectors.toSet());
        return new AnalysisReport(
                rateHz,
                seconds(START, now),
                IntStream.range(0, failedS.length)
                        .mapToObj(i -> result(i, alarmed))
                        .toList(),
                alerts,
                history.notes());
    }

    private AnalysisReport.PointResult result(int i, Set<String> alarmed) {
        Point point = ship.points().get(i);
        PointState state = states.get(i);
        double peak = state.passagePeak();
        Level level = alarmed.contains(point.name()) ? Level.ALARM : Double.isNaN(peak) ? Level.NORMAL : Level.of(peak);
        double thresholdMpa = point.threshold().mpa();
        return new AnalysisReport.PointResult(
                point.name(),
                thresholdMpa,
                peak * thresholdMpa,
                peak,
                level,
                state.status() == PointState.Status.OK ? PointState.Status.OK : PointState.Status.FAILED,
                failedS[i],
                state.note() == null ? null : state.note().en());
    }

    private void sendBlock() {
        float[][] values = Arrays.stream(pending)
                .map(channel -> Arrays.copyOf(channel, pendingScans))
                .toArray(float[][]::new);
        double spacingMicros = 1e6 / rateHz;
        SampleBlock block = new SampleBlock(
                "recording",
                0,
                blocks++,
                firstPendingScan,
                Math.round(firstPendingScan * spacingMicros),
                spacingMicros,
                rateHz,
                channels,
                values);
        pendingScans = 0;
        Instant steppedUntil = now.plus(LONGEST_GAP_STEPPED);
        while (blocks > 1
                && lastTick.plus(HullMonitor.TICK).isBefore(block.time(0))
                && lastTick.isBefore(steppedUntil)) {
            tick(lastTick.plus(HullMonitor.TICK));
        }
        now = block.time(block.scans() - 1);
        if (!lastTick.isBefore(steppedUntil)) {
            tick(block.time(0));
        }
        monitor.accept(block, now);
    }

    private void forecast(Instant time) {
        lastForecast = time;
        forecaster.update(time).forEach(hint -> monitor.board().report(hint, time));
    }

    private void tick(Instant time) {
        if (!time.isBefore(lastForecast.plus(Forecaster.PERIOD))) {
            forecast(time);
        }
        deformation.conditions().forEach(found -> monitor.board().report(found, time));
        states = monitor.advanceTo(time);
        for (int i = 0; i < failedS.length; i++) {
            failedS[i] += states.get(i).status() == PointState.Status.FAILED ? seconds(lastTick, time) : 0;
        }
        lastTick = time;
        // An alert that is over makes way, so that the next overload there is listed on its own.
        monitor.board().alerts().stream()
                .filter(alert -> alert.state() == AlertState.RECTIFIED)
                .forEach(alert ->
                        monitor.board().acknowledge(alert.id(), alert.announcement(), JournalEntry.SYSTEM, time));
    }

    private static double seconds(Instant from, Instant to) {
        return Duration.between(from, to).toMillis() / 1000.0;
    }

    private final class Results implements HullMonitor.Listener {
        @Override
        public void stress(SampleBlock block) {
            forecaster.accept(block);
            deformation.accept(block);
        }

        @Override
        public void alertChanged(Alert alert) {
            history.note(alert, now);
        }
    }
}
