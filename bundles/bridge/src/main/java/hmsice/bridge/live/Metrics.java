package hmsice.bridge.live;

import hmsice.api.driver.InstrumentStatus;
import hmsice.api.monitor.AlertKind;
import hmsice.api.monitor.AlertState;
import hmsice.api.monitor.PointState;
import hmsice.api.ship.Point;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryUsage;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/** The answer to {@code GET /metrics}. */
public final class Metrics {
    public static final String CONTENT_TYPE = "text/plain; version=0.0.4; charset=utf-8";

    private final Exposition out = new Exposition();
    private final Readings now;

    private Metrics(Readings now) {
        this.now = now;
    }

    public static String of(Readings now) {
        Metrics metrics = new Metrics(now);
        metrics.system();
        metrics.points();
        if (!now.status().stale()) {
            metrics.fromTheBase();
        }
        metrics.instruments();
        metrics.jvm();
        return metrics.out.toString();
    }

    private void system() {
        HealthReport health = HealthReport.of(now);
        out.family("hmsice_healthy", "1 when /api/health answers 200.").sample(health.healthy());
        out.family("hmsice_check_healthy", "1 for each check of /api/health that passes.");
        health.checks().forEach(check -> out.sample(check.healthy(), "check", check.name()));
        out.family("hmsice_simulated", "1 in the demo.").sample(now.status().simulated());
        out.family("hmsice_feature_info", "1 for each feature, with its version and state.");
        now.status()
                .features()
                .forEach(feature ->
                        out.sample(1, "feature", feature.id(), "version", feature.version(), "state", feature.state()));
    }

    private void points() {
        Map<String, PointState> reported = now.reported();
        out.family("hmsice_point_status", "1 for the status that a point has: ok, failed, zeroing, off or stale.");
        for (Point point : now.points()) {
            PointState state = reported.get(point.name());
            out.sample(
                    1,
                    "point",
                    point.name(),
                    "status",
                    state == null ? "stale" : state.status().key());
        }
        perPoint(reported, "hmsice_point_index", "Stress over threshold now; absent when unknown.", PointState::index);
        perPoint(
                reported,
                "hmsice_point_recent_peak_index",
                "The greatest index of the last minute, which no scrape can miss.",
                PointState::recentPeak);
    }

    private void perPoint(
            Map<String, PointState> reported, String name, String help, ToDoubleFunction<PointState> value) {
        out.family(name, help);
        for (Point point : now.points()) {
            PointState state = reported.get(point.name());
            if (state != null) {
                out.sample(
                        value.applyAsDouble(state),
                        "point",
                        point.name(),
                        "region",
                        point.place().region().key(),
                        "side",
                        point.place().side().key());
            }
        }
    }

    private void fromTheBase() {
        Status status = now.status();
        out.family("hmsice_passage_running", "1 during an ice passage.")
                .sample(status.passage().running());
        out.family("hmsice_samples_total", "Readings that the base has received.")
                .sample(status.samples());
        out.family("hmsice_lost_samples_total", "Readings lost at instruments and on the bus.")
                .sample(status.lostSamples());
        out.family("hmsice_alerts", "Standing alerts, by kind and state.");
        for (AlertKind kind : AlertKind.values()) {
            for (AlertState state : EnumSet.complementOf(EnumSet.of(AlertState.NORMAL))) {
                out.sample(
                        status.alerts().stream()
                                .filter(alert -> alert.kind() == kind && alert.state() == state)
                                .count(),
                        "kind",
                        kind.key(),
                        "state",
                        state.key());
            }
        }
    }

    private void instruments() {
        out.family(
                "hmsice_instrument_state",
                "1 for the state that an instrument has; unknown when nothing is heard of it.");
        now.instruments()
                .forEach((id, status) -> out.sample(
                        1,
                        "instrument",
                        id,
                        "state",
                        status.map(known -> known.state().key()).orElse("unknown")));
        List<InstrumentStatus> known =
                now.instruments().values().stream().flatMap(Optional::stream).toList();
        out.family("hmsice_instrument_rate_hertz", "Scans a second, as achieved.");
        known.forEach(status -> out.sample(status.rateHz(), "instrument", status.id()));
        out.family("hmsice_instrument_lost_scans_total", "Scans that an instrument has lost.");
        known.forEach(status -> out.sample(status.lostScans(), "instrument", status.id()));
    }

    /** Under the names that Prometheus's own Java client gives them, so that ready-made dashboards work. */
    private void jvm() {
        MemoryUsage heap = ManagementFactory.getMemoryMXBean().getHeapMemoryUsage();
        out.family("jvm_memory_used_bytes", "Memory in use.").sample(heap.getUsed(), "area", "heap");
        out.sample(ManagementFactory.getMemoryMXBean().getNonHeapMemoryUsage().getUsed(), "area", "nonheap");
        out.family("jvm_memory_max_bytes", "The most that the heap may grow to.")
                .sample(Runtime.getRuntime().maxMemory(), "area", "heap");
        out.family("jvm_threads_current", "Live threads.")
                .sample(ManagementFactory.getThreadMXBean().getThreadCount());
        out.family("jvm_classes_currently_loaded", "Loaded classes.")
                .sample(ManagementFactory.getClassLoadingMXBean().getLoadedClassCount());
        out.family("jvm_gc_seconds_total", "Time spent collecting garbage.");
        ManagementFactory.getGarbageCollectorMXBeans()
                .forEach(gc -> out.sample(gc.getCollectionTime() / 1e3, "gc", gc.getName()));
        out.family("process_start_time_seconds", "When the process started, since 1970.")
                .sample(ManagementFactory.getRuntimeMXBean().getStartTime() / 1e3);
        out.family("process_cpu_seconds_total", "Processor time used.");
        ProcessHandle.current().info().totalCpuDuration().ifPresent(used -> out.sample(used.toMillis() / 1e3));
    }
}
