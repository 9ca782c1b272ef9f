package hmsice.survey.report;

import hmsice.api.Text;
import hmsice.api.archive.Archive;
import hmsice.api.archive.StressSummary;
import hmsice.api.monitor.AlertKind;
import hmsice.api.monitor.Level;
import hmsice.api.ship.Point;
import hmsice.api.ship.Ship;
import hmsice.survey.Formats;
import hmsice.survey.Language;
import hmsice.survey.history.History;
import hmsice.survey.history.PastAlert;
import hmsice.survey.history.StoredPassage;
import hmsice.survey.history.Stretch;
import hmsice.survey.history.Trace;
import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;

/** What the hull met in one passage, and what the crew was told. */
public final class PassageReport {
    /** Zeroing and a restart or two take less than the rest. */
    private static final double WELL_MONITORED = 0.99;

    private final History history;
    private final StoredPassage passage;
    private final List<Point> points;
    private final Map<String, StressSummary> stress;
    private final List<PastAlert> alerts;
    private final Paper paper;

    /** The ship names the report only if the record has no setup for the passage. */
    public static byte[] write(History history, StoredPassage passage, Ship present, Language language)
            throws IOException {
        PassageReport report = new PassageReport(history, passage, present, language);
        report.summary();
        report.overview();
        new PassageAlerts(history, report.alerts, report.paper).write();
        new PassageCircumstances(history.archive(), passage, report.alerts, report.paper).write();
        report.points();
        return report.paper.bytes();
    }

    private PassageReport(History history, StoredPassage passage, Ship present, Language language) throws IOException {
        this.history = history;
        Archive archive = history.archive();
        this.passage = passage;
        List<Stretch> stretches = Stretch.of(archive, passage);
        Ship ship = stretches.isEmpty()
                ? present
                : stretches.get(stretches.size() - 1).ship();
        points = stretches.isEmpty() ? present.points() : Stretch.points(stretches);
        stress = passage.stress(archive);
        alerts = PastAlert.in(archive, passage.span());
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
        List<String> unseen = points.stream()
                .map(Point::name)
                .filter(name -> !stress.containsKey(name)
                        || stress.get(name).seconds()
                                < WELL_MONITORED * passage.span().seconds())
                .toList();
        if (!unseen.isEmpty()) {
            paper.notice(new Text(
                            "Points not monitored throughout: %d (%s). Their loads in that time are unknown, and may have passed the greatest index above.",
                            "未全程监测的测点：%d 个（%s）。未监测期间的载荷未知，可能超过上述最大指数。")
                    .with(unseen.size(), Formats.some(unseen, 3)));
        }
    }

    private void overview() throws IOException {
        Trace trace = Trace.of(history, "", passage.span());
        double top = trace.index().stream().filter(Double::isFinite).reduce(1.0, Math::max) * 1.15;
        paper.heading("Greatest index of all points", "全部测点的最大指数");
        Plot plot = new Plot(Plot.Axis.ofTime(passage.span()), Plot.Axis.of(0, top, 6, ""), 190);
        plot.bars(trace.timeS(), trace.index());
        plot.level(Level.WARNING_INDEX, paper.words("warning", "预警"));
        plot.level(Level.ALARM_INDEX, paper.words("alarm", "报警"));
        paper.markup(plot.svg());
        paper.small(new Text(
                "The index is stress over threshold. Each bar is the peak of a minute or more; where there is none, nothing was monitored.",
                "指数即评定指标，为应力与安全阈值之比。每个柱形为一分钟或更长时段内的峰值；无柱形处表示当时未监测。"));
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
}
