package hmsice.survey.report;

import hmsice.api.Text;
import hmsice.api.ship.Place;
import hmsice.api.ship.Point;
import hmsice.api.ship.Ship;
import hmsice.api.ship.Side;
import hmsice.api.ship.Threshold;
import hmsice.survey.Formats;
import hmsice.survey.Language;
import hmsice.survey.history.Stretch;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The sensor arrangement with each point's threshold, as 1.5.1 (1) asks for approval. */
public final class ArrangementReport {
    /** Points whose marks would overlap in a detail are drawn as one, by share of the axes. */
    private static final double SAME_SPOT_ALONG = 0.02;

    private static final double SAME_SPOT_UP = 0.07;

    private final Ship ship;
    private final Paper paper;
    private final List<Place> places;
    /** By place, which is the order in which they are numbered. */
    private final List<Point> points;

    private final List<Threshold> derivations;

    public static byte[] write(Ship ship, boolean simulated, Instant now, Language language) throws IOException {
        ArrangementReport report = new ArrangementReport(
                ship, Paper.report(language, new Text("Sensor arrangement", "传感器布置图"), ship, simulated, now));
        report.particulars();
        report.places.forEach(report::place);
        report.thresholds();
        return report.paper.bytes();
    }

    private ArrangementReport(Ship ship, Paper paper) {
        this.ship = ship;
        this.paper = paper;
        points = ship.points().stream()
                .sorted(Comparator.comparing(Point::region).thenComparing(Point::side))
                .toList();
        places = points.stream().map(Point::place).distinct().toList();
        derivations = points.stream()
                .map(Point::threshold)
                .filter(ArrangementReport::derived)
                .distinct()
                .toList();
    }

    private static boolean derived(Threshold threshold) {
        return !threshold.clause().equals("1.3.4");
    }

    private void particulars() {
        paper.facts(List.of(
                List.of(new Text("Length", "船长"), Formats.plain(ship.lengthM()) + " m"),
                List.of(
                        new Text("Ice waterlines", "冰区水线"),
                        "UIWL " + Formats.plain(ship.uiwlM()) + " m, LIWL " + Formats.plain(ship.liwlM()) + " m"),
                List.of(
                        new Text("Notations", "附加标志"),
                        ship.notations().isEmpty() ? Formats.UNKNOWN : String.join(", ", ship.notations())),
                List.of(
                        new Text("Steel", "钢材"),
                        "E = " + Formats.plain(ship.steel().youngsModulusMpa()) + " MPa, ν = "
                                + Formats.plain(ship.steel().poissonRatio())),
                List.of(
                        new Text("Conditioning", "数据处理"),
                        new Text("low-pass %s Hz; range ±%s µε", "低通 %s Hz；量程 ±%s µε")
                                .with(
                                        Formats.plain(ship.filter().lowPassHz()),
                                        Formats.plain(ship.filter().rangeUe()))),
                List.of(
                        new Text("Instruments", "仪器"),
                        ship.instruments().isEmpty()
                                ? Formats.UNKNOWN
                                : ship.instruments().stream()
                                        .map(each -> each.id() + " (" + each.driver() + ")")
                                        .collect(Collectors.joining(", "))),
                List.of(
                        new Text("Points and channels", "测点与通道"),
                        points.size() + " / "
                                + points.stream()
                                        .flatMap(Stretch::channels)
                                        .distinct()
                                        .count())));
        paper.heading("Along the hull", "沿船长分布");
        double top = points.stream().mapToDouble(Point::zM).reduce(ship.uiwlM(), Math::max) * 1.2;
        for (Side side : points.stream().map(Point::side).distinct().sorted().toList()) {
            Plot plot =
                    elevation(0, ship.lengthM(), 0, top, 150, paper.language().of(side.label()) + " · ");
            points.stream()
                    .filter(point -> point.side() == side)
                    .forEach(point -> plot.mark(point.xM(), point.zM(), true, ""));
            paper.markup(plot.svg());
        }
        paper.small(new Text(
                "Seen from starboard, with the bow to the right. Heights are stretched. In the plots that follow, crowded points are not all numbered; the tables place each.",
                "自右舷方向观察，船首在右。高度方向已放大。以下各图中，密集的测点未全部标号，其位置见表。"));
    }

    private Plot elevation(double aftM, double foreM, double lowM, double highM, int height, String prefix) {
        Plot plot = new Plot(
                Plot.Axis.of(aftM, foreM, 10, paper.language().of(new Text("m from the aft end", "距船尾（m）"))),
                Plot.Axis.of(lowM, highM, 4, prefix + paper.language().of(new Text("m above base", "距基线（m）"))),
                height);
        plot.level(ship.uiwlM(), "UIWL");
        plot.level(ship.liwlM(), "LIWL");
        return plot;
    }

    private void place(Place place) {
        List<Point> here =
                points.stream().filter(point -> point.place().equals(place)).toList();
        paper.beginBlock();
        paper.heading("Points: " + place.label().en(), "测点：" + place.label().zh());
        if (here.size() > 1) {
            detail(here);
        }
        paper.table(
                new Text(
                        "No.|Point|Member|Gauge|Channels|x (m)|z (m)|Temperature|Threshold (MPa)|Source",
                        "序号|测点|构件|传感器|通道|x（m）|z（m）|温度补偿|阈值（MPa）|来源"),
                here.stream().map(this::row).toList());
        paper.endBlock();
    }

    private void detail(List<Point> here) {
        DoubleSummaryStatistics x = here.stream().mapToDouble(Point::xM).summaryStatistics();
        DoubleSummaryStatistics z = here.stream().mapToDouble(Point::zM).summaryStatistics();
        double alongM = Math.max(2, 1.25 * (x.getMax() - x.getMin()));
        double upM = Math.max(2, 1.5 * (z.getMax() - z.getMin()));
        double midX = (x.getMin() + x.getMax()) / 2;
        double midZ = (z.getMin() + z.getMax()) / 2;
        Plot plot = elevation(
                midX - alongM / 2, midX + alongM / 2, midZ - upM / 2, midZ + upM / 2, here.size() > 8 ? 240 : 140, "");
        Map<Point, List<String>> spots = new LinkedHashMap<>();
        for (Point point : here) {
            Point spot = spots.keySet().stream()
                    .filter(other -> Math.abs(other.xM() - point.xM()) < SAME_SPOT_ALONG * alongM
                            && Math.abs(other.zM() - point.zM()) < SAME_SPOT_UP * upM)
                    .findFirst()
                    .orElse(point);
            spots.computeIfAbsent(spot, unused -> new ArrayList<>()).add(Integer.toString(points.indexOf(point) + 1));
        }
        spots.forEach((spot, numbers) -> plot.mark(spot.xM(), spot.zM(), true, Formats.some(numbers, 3)));
        paper.markup(plot.svg());
    }

    private List<?> row(Point point) {
        Point.Thermal thermal = point.thermal();
        Threshold threshold = point.threshold();
        return List.of(
                points.indexOf(point) + 1,
                point.name(),
                Terms.of(point.member()),
                Terms.of(point.gauge()),
                String.join(", ", point.channels()),
                Formats.number(point.xM(), 2),
                Formats.number(point.zM(), 2),
                thermal == null
                        ? Formats.UNKNOWN
                        : thermal.channel() + ", " + Formats.plain(thermal.uePerC()) + " µε/°C",
                new Paper.Strong(Formats.number(threshold.mpa(), 1)),
                derived(threshold) ? "T" + (derivations.indexOf(threshold) + 1) : new Text("designer", "设计方"));
    }

    private void thresholds() {
        paper.heading("Thresholds", "安全阈值");
        paper.text(new Text(
                "A point warns at 0.8 of its threshold and alarms at 1.0 (2.7.6). The designer gives a threshold (1.3.4), or it is derived as listed here.",
                "测点应力达到阈值的 0.8 时预警，达到 1.0 时报警（2.7.6）。阈值由设计方给定（1.3.4），或按下表推导。"));
        if (!derivations.isEmpty()) {
            paper.table(
                    new Text("Source|Table|Formula|Inputs|MPa|Notes", "来源|表|公式|输入|MPa|说明"),
                    derivations.stream()
                            .map(each -> List.of(
                                    "T" + (derivations.indexOf(each) + 1),
                                    each.clause(),
                                    each.formula(),
                                    each.inputs().entrySet().stream()
                                            .map(input ->
                                                    input.getKey() + "\u00a0=\u00a0" + Formats.plain(input.getValue()))
                                            .collect(Collectors.joining(", ")),
                                    Formats.number(each.mpa(), 1),
                                    Formats.joined(each.notes(), " ")))
                            .toList());
        }
        paper.small(new Text(
                "The power supply diagram of 1.5.1 (2) is the yard's, and is not part of this document.",
                "1.5.1（2）要求的电力系统图由船厂提供，不在本文件范围内。"));
    }
}
