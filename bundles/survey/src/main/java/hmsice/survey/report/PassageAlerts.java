package hmsice.survey.report;

import hmsice.api.Text;
import hmsice.api.monitor.Advice;
import hmsice.api.monitor.AlertKind;
import hmsice.api.voyage.TrackPoint;
import hmsice.survey.Formats;
import hmsice.survey.history.History;
import hmsice.survey.history.PastAlert;
import hmsice.survey.history.Span;
import hmsice.survey.history.Surroundings;
import hmsice.survey.history.Trace;
import java.io.IOException;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;

/** The part of a passage report that lists the alerts, and shows the worst loads one by one. */
record PassageAlerts(History history, List<PastAlert> alerts, Paper paper) {
    private static final int MOST_IN_DETAIL = 6;
    private static final int MOST_POINTS = 6;
    private static final Duration WAVEFORM = Duration.ofSeconds(5);

    void write() throws IOException {
        list();
        worstLoads();
    }

    private void list() {
        paper.heading("Alerts", "警报");
        List<PastAlert> audible = alerts.stream()
                .filter(alert -> alert.priority() != AlertKind.Priority.CAUTION)
                .toList();
        paper.firstRows(
                new Text("Raised (UTC)|Alert|Points|Peak|Announced|First acknowledged", "发生时间（UTC）|警报|测点|峰值|通告次数|首次应答"),
                audible.stream()
                        .sorted(Comparator.comparing(PastAlert::priority).reversed())
                        .map(alert -> List.of(
                                alert.raisedAt(),
                                alert.kind() == AlertKind.ALARM ? new Paper.Strong(alert.title()) : alert.title(),
                                Formats.some(alert.points(), 3),
                                peak(alert),
                                alert.announcedAt().size() + "×",
                                acknowledged(alert)))
                        .toList());
    }

    private static Object peak(PastAlert alert) {
        String index = Formats.index(alert.peakIndex());
        return alert.kind() == AlertKind.SAFETY_HINT ? new Text("forecast %s", "预报 %s").with(index) : index;
    }

    private static Text acknowledged(PastAlert alert) {
        return alert.acknowledgements().stream()
                .findFirst()
                .map(seen -> new Text("%s, after %s", "%s，%s后")
                        .with(seen.who(), Formats.duration(new Span(alert.raisedAt(), seen.time()).seconds())))
                .orElse(new Text("by nobody", "无人应答"));
    }

    private void worstLoads() throws IOException {
        List<PastAlert> worst = alerts.stream()
                .filter(alert -> alert.ofLoad() && !alert.points().isEmpty())
                .sorted(PastAlert.WORST_FIRST)
                .limit(MOST_IN_DETAIL)
                .toList();
        if (!worst.isEmpty()) {
            paper.heading("The worst loads", "最严重的载荷");
        }
        for (PastAlert alert : worst) {
            Surroundings around = Surroundings.at(history.archive(), alert.peakAt());
            TrackPoint fix = around.track();
            Text unknown = new Text("unknown", "未知");
            paper.beginBlock();
            paper.subheading(new Text("%s · %s · index %s", "%s · %s · 指数 %s")
                    .with(Formats.time(alert.peakAt()), alert.title(), Formats.index(alert.peakIndex())));
            waveform(alert);
            paper.facts(List.of(
                    List.of(new Text("Points", "测点"), Formats.some(alert.points(), MOST_POINTS)),
                    List.of(
                            new Text("Position and speed", "船位与航速"),
                            fix == null
                                    ? unknown
                                    : Formats.position(fix.lat(), fix.lon()) + " · " + Formats.number(fix.sogKn(), 1)
                                            + " kn"),
                    List.of(new Text("Ice", "冰况"), Objects.requireNonNullElse(around.ice(), unknown)),
                    List.of(
                            new Text("Advice given", "给出的建议"),
                            Formats.joined(
                                    alert.advice().stream().map(Advice::text).toList(), " ")),
                    List.of(new Text("Acknowledged", "应答"), acknowledged(alert))));
            paper.endBlock();
        }
    }

    private void waveform(PastAlert alert) throws IOException {
        Span span = Span.around(alert.peakAt(), WAVEFORM);
        Trace trace = Trace.of(history, alert.points().get(0), span);
        if (trace.source() != Trace.Source.SAMPLES && trace.source() != Trace.Source.ENVELOPE) {
            paper.small(new Text("No samples of a point are stored for this alert.", "该警报没有已保存的测点采样数据。"));
            return;
        }
        double low = trace.minMpa().stream().filter(Double::isFinite).reduce(0.0, Math::min);
        double high = trace.maxMpa().stream().filter(Double::isFinite).reduce(0.0, Math::max);
        double threshold = Math.copySign(trace.thresholdMpa(), low + high);
        double margin = 0.15 * trace.thresholdMpa();
        Plot plot = new Plot(
                Plot.Axis.ofTime(span),
                Plot.Axis.of(
                        Math.min(low, threshold) - margin,
                        Math.max(high, threshold) + margin,
                        5,
                        alert.points().get(0) + " (MPa)"),
                160);
        plot.trace(trace.timeS(), trace.minMpa(), trace.maxMpa());
        plot.level(threshold, paper.words("threshold", "安全阈值"));
        paper.markup(plot.svg());
    }
}
