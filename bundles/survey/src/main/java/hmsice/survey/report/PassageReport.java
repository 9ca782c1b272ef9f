package hmsice.survey.report;

import hmsice.api.Json;
import hmsice.api.Text;
import hmsice.api.archive.Archive;
import hmsice.api.archive.StressSummary;
import hmsice.api.ice.IceReport;
import hmsice.api.journal.JournalEntry;
import hmsice.api.monitor.Advice;
import hmsice.api.monitor.AlertKind;
import hmsice.api.monitor.Level;
import hmsice.api.samples.Gap;
import hmsice.api.ship.Point;
import hmsice.api.ship.Ship;
import hmsice.api.voyage.TrackPoint;
import hmsice.survey.Formats;
import hmsice.survey.Language;
import hmsice.survey.history.Entries;
import hmsice.survey.history.History;
import hmsice.survey.history.PastAlert;
import hmsice.survey.history.Span;
import hmsice.survey.history.StoredPassage;
import hmsice.survey.history.Stretch;
import hmsice.survey.history.Surroundings;
import hmsice.survey.history.Trace;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;

/** What the hull met in one passage, and what the crew was told. */
public final class PassageReport {
    private static final int MOST_IN_DETAIL = 6;
    private static final int MOST_ROWS = 200;
    private static final int MOST_POINTS = 6;
    private static final Duration WAVEFORM = Duration.ofSeconds(5);

    private final History history;
    private final Archive archive;
    private final StoredPassage passage;
    private final List<Point> points;
    private final Map<String, StressSummary> stress;
    private final List<PastAlert> alerts;
    private final List<JournalEntry> track;
    private final Paper paper;

    /** The ship names the report only if the record has no setup for the passage. */
    public static byte[] write(History history, StoredPassage passage, Ship present, Language language)
            throws IOException {
        PassageReport report = new PassageReport(history, passage, present, language);
        report.summary();
        report.overview();
        report.alerts();
        report.worstAlerts();
        report.track();
        report.ice();
        report.interruptions();
        report.points();
        return report.paper.bytes();
    }

    private PassageReport(History history, StoredPassage passage, Ship present, Language language) throws IOException {
        this.history = history;
        this.archive = history.archive();
        this.passage = passage;
        List<Stretch> stretches = Stretch.of(archive, passage);
        Ship ship = stretches.isEmpty()
                ? present
                : stretches.get(stretches.size() - 1).ship();
        points = stretches.isEmpty() ? present.points() : Stretch.points(stretches);
        stress = passage.stress(archive);
        alerts = PastAlert.in(archive, passage.span());
        track = Entries.in(archive, TrackPoint.KIND, passage.span());
        paper = Paper.report(
                language,
                new Text("Ice passage %d", "第 %d 次冰区航行报告").with(passage.number()),
                ship,
                passage.simulated(),
                history.clock().instant());
        if (stretches.stream()
                        .map(stretch -> stretch.ship().points())
                        .distinct()
                        .count()
                > 1) {
            paper.notice(new Text(
                    "Points or thresholds changed during this passage. Each index is against the threshold of its time.",
                    "本次航行期间测点或阈值有变更。各指数均按当时的阈值计算。"));
        }
    }

    private void summary() {
        Optional<Map.Entry<String, StressSummary>> worst = stress.entrySet().stream()
                .max(Comparator.comparingDouble(each -> each.getValue().peakIndex()));

        paper.facts(List.of(
                List.of(
                        new Text("Started (UTC)", "开始（UTC）"),
                        Formats.time(passage.startedAt()) + " · "
                                + Objects.toString(passage.startedBy(), Formats.UNKNOWN)),
                List.of(
                        new Text("Stopped (UTC)", "结束（UTC）"),
                        passage.stoppedAt() == null ? new Text("not stopped", "尚未结束") : passage.until()),
                List.of(
                        new Text("Duration", "历时"),
                        Formats.duration(passage.span().seconds())),
                List.of(
                        new Text("Greatest index", "最大指数"),
                        new Paper.Strong(worst.map(each -> new Text("%s at %s, %s", "%s，测点 %s，%s")
                                        .with(
                                                Formats.index(each.getValue().peakIndex()),
                                                each.getKey(),
                                                Formats.time(each.getValue().peakAt())))
                                .orElse(new Text("unknown: nothing was measured", "未知：没有测量数据")))),
                List.of(
                        new Text("Alerts", "警报"),
                        new Text("alarms %d, warnings %d, safety hints %d, faults %d", "报警 %d，预警 %d，安全提示 %d，故障 %d")
                                .with(
                                        PastAlert.count(alerts, AlertKind.ALARM),
                                        PastAlert.count(alerts, AlertKind.WARNING),
                                        PastAlert.count(alerts, AlertKind.SAFETY_HINT),
                                        PastAlert.count(alerts, AlertKind.SENSOR_FAULT, AlertKind.SYSTEM_FAULT))),
                List.of(
                        new Text("Monitored", "监测覆盖率"),
                        new Text("%s of the time, over %d points", "%s 的时间，共 %d 个测点")
                                .with(
                                        Terms.monitored(stress.values(), points.size(), passage.span()),
                                        points.size()))));
    }

    private void overview() throws IOException {
        Trace trace = Trace.of(history, "", passage.span());
        double top = trace.index().stream().filter(Double::isFinite).reduce(1.0, Math::max) * 1.15;
        paper.heading("Greatest index of all points", "全部测点的最大指数");
        Plot plot = new Plot(Plot.Axis.ofTime(passage.span()), Plot.Axis.of(0, top, 6, ""), 190);
        plot.bars(trace.timeS(), trace.index());
        plot.level(Level.WARNING_INDEX, words("warning", "预警"));
        plot.level(Level.ALARM_INDEX, words("alarm", "报警"));
        paper.markup(plot.svg());
        paper.small(new Text(
                "The index is stress over threshold. Each bar is the peak of a minute or more; where there is none, nothing was monitored.",
                "指数即评定指标，为应力与安全阈值之比。每个柱形为一分钟或更长时段内的峰值；无柱形处表示当时未监测。"));
    }

    private void alerts() {
        paper.heading("Alerts", "警报");
        List<PastAlert> audible = alerts.stream()
                .filter(alert -> alert.priority() != AlertKind.Priority.CAUTION)
                .toList();
        rows(
                new Text("Raised (UTC)|Alert|Points|Peak|Announced|First acknowledged", "发生时间（UTC）|警报|测点|峰值|通告次数|首次应答"),
                audible.stream()
                        .sorted(Comparator.comparing(PastAlert::priority).reversed())
                        .map(alert -> List.of(
                                alert.raisedAt(),
                                alert.kind() == AlertKind.ALARM ? new Paper.Strong(alert.title()) : alert.title(),
                                Formats.some(alert.points(), 3),
                                Formats.index(alert.peakIndex()),
                                alert.announcedAt().size() + "×",
                                acknowledged(alert)))
                        .toList());
    }

    private static Text acknowledged(PastAlert alert) {
        return alert.acknowledgements().stream()
                .findFirst()
                .map(seen -> new Text("%s, after %s", "%s，%s后")
                        .with(seen.who(), Formats.duration(new Span(alert.raisedAt(), seen.time()).seconds())))
                .orElse(new Text("by nobody", "无人应答"));
    }

    private void worstAlerts() throws IOException {
        List<PastAlert> worst = alerts.stream()
                .filter(alert -> alert.ofLoad() && !alert.points().isEmpty())
                .sorted(Comparator.comparing(PastAlert::priority)
                        .thenComparingDouble(PastAlert::peakIndex)
                        .reversed())
                .limit(MOST_IN_DETAIL)
                .toList();
        if (!worst.isEmpty()) {
            paper.heading("The worst loads", "最严重的载荷");
        }
        for (PastAlert alert : worst) {
            Surroundings around = Surroundings.at(archive, alert.peakAt());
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
                    List.of(new Text("Ice", "冰情"), Objects.requireNonNullElse(around.ice(), unknown)),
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
        plot.level(threshold, words("threshold", "安全阈值"));
        paper.markup(plot.svg());
    }

    private void points() {
        paper.heading("Every point, worst first", "各测点（按严重程度排序）");
        StressSummary unknown = new StressSummary(0, Double.NaN, Double.NaN, Double.NaN, Double.NaN, Double.NaN, 0);
        Function<Point, StressSummary> of = point -> stress.getOrDefault(point.name(), unknown);
        paper.table(
                new Text(
                        "Point|Place|Threshold (MPa)|Least (MPa)|Greatest (MPa)|Index|Level|At (UTC)|Known",
                        "测点|位置|阈值（MPa）|最小（MPa）|最大（MPa）|指数|等级|时间（UTC）|覆盖率"),
                points.stream()
                        .sorted(Comparator.comparingDouble(
                                        (Point point) -> of.apply(point).peakIndex())
                                .reversed())
                        .map(point -> {
                            StressSummary its = of.apply(point);
                            return List.of(
                                    point.name(),
                                    point.place().label(),
                                    Formats.number(point.threshold().mpa(), 0),
                                    Formats.number(its.minMpa(), 1),
                                    Formats.number(its.maxMpa(), 1),
                                    Formats.index(its.peakIndex()),
                                    Terms.level(its.peakIndex()),
                                    its.seconds() > 0
                                            ? Formats.time(its.peakAt()).substring(5)
                                            : Formats.UNKNOWN,
                                    Terms.share(its.seconds(), passage.span().seconds()));
                        })
                        .toList());
    }

    private void track() throws IOException {
        paper.heading("Track", "航迹");
        List<TrackPoint> fixes = new ArrayList<>();
        for (JournalEntry entry : track) {
            fixes.add(Json.read(entry.data(), TrackPoint.class));
        }
        if (fixes.isEmpty()) {
            paper.text(new Text("No position was received.", "未收到船位。"));
            return;
        }
        TrackPoint first = fixes.get(0);
        TrackPoint last = fixes.get(fixes.size() - 1);
        paper.text(new Text("From %s to %s. Greatest speed over ground %s kn.", "自 %s 至 %s。最大对地航速 %s kn。")
                .with(
                        Formats.position(first.lat(), first.lon()),
                        Formats.position(last.lat(), last.lon()),
                        Formats.number(
                                fixes.stream()
                                        .mapToDouble(TrackPoint::sogKn)
                                        .filter(Double::isFinite)
                                        .max()
                                        .orElse(Double.NaN),
                                1)));
        List<TrackPoint> loads = new ArrayList<>();
        for (PastAlert alert :
                alerts.stream().filter(PastAlert::ofLoad).limit(MOST_ROWS).toList()) {
            Optional.ofNullable(Surroundings.at(archive, alert.peakAt()).track())
                    .ifPresent(loads::add);
        }
        paper.markup(TrackPlot.draw(fixes, loads, paper.language()));
        paper.small(new Text("Filled dots are warnings and alarms.", "实心点为预警和报警位置。"));
    }

    private void ice() throws IOException {
        paper.heading("Ice", "冰情");
        List<List<?>> rows = new ArrayList<>();
        Optional.ofNullable(Surroundings.at(archive, passage.startedAt()).ice())
                .ifPresent(ice -> rows.add(List.of(passage.startedAt(), ice)));
        for (JournalEntry entry : Entries.in(archive, IceReport.KIND, passage.span())) {
            rows.add(List.of(entry.time(), Surroundings.iceOf(entry)));
        }
        rows(new Text("From (UTC)|Ice at the ship", "起始时间（UTC）|本船处冰情"), rows);
    }

    private void interruptions() throws IOException {
        paper.heading("Gaps, restarts and rebalancing", "数据中断、重启与重新平衡");
        List<List<?>> rows = new ArrayList<>();
        for (JournalEntry entry : Entries.in(
                archive,
                List.of("gap", "rebalanced", "not-stored", Archive.SYSTEM_STARTED, Archive.SYSTEM_STOPPED),
                passage.span())) {
            rows.add(List.of(entry.time(), interruption(entry)));
        }
        rows(new Text("Time (UTC)|Event", "时间（UTC）|事件"), rows);
    }

    private static Text interruption(JournalEntry entry) throws IOException {
        return switch (entry.kind()) {
            case "gap" -> {
                Gap gap = Json.read(entry.data(), Gap.class);
                yield new Text("No samples from %s for %s (%s)", "%s 无采样数据，持续 %s（%s）")
                        .with(
                                gap.instrument(),
                                Formats.duration(new Span(gap.from(), gap.to()).seconds()),
                                gap.reason());
            }
            case "rebalanced" ->
                new Text("%s rebalanced %d channels", "%s 重新平衡了 %d 个通道")
                        .with(entry.who(), entry.data().path("shifts_ue").size());
            case Archive.SYSTEM_STARTED -> new Text("The system started again, and kept its zero", "系统重新启动，零点保持不变");
            case Archive.SYSTEM_STOPPED -> new Text("The system was shut down", "系统关闭");
            default -> new Text("Some records were not stored, because the disk failed", "磁盘故障，部分记录未能保存");
        };
    }

    private void rows(Text header, List<? extends List<?>> rows) {
        paper.table(header, rows.subList(0, Math.min(rows.size(), MOST_ROWS)));
        if (rows.size() > MOST_ROWS) {
            paper.small(new Text("%d more are in the record.", "记录中另有 %d 条。").with(rows.size() - MOST_ROWS));
        }
    }

    private String words(String en, String zh) {
        return paper.language().of(new Text(en, zh));
    }
}
