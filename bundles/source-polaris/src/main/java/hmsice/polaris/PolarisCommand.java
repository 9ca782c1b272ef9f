package hmsice.polaris;

import hmsice.api.BadInputException;
import hmsice.api.Text;
import hmsice.api.cli.CliCommand;
import hmsice.api.cli.Output;
import hmsice.api.ice.IceChart;
import hmsice.api.ice.Position;
import hmsice.polaris.route.Angle;
import hmsice.polaris.route.RouteFile;
import hmsice.polaris.route.RouteRisk;
import hmsice.polaris.route.Waypoint;
import hmsice.rules.polaris.Polaris;
import hmsice.rules.polaris.PolarisClass;
import hmsice.rules.polaris.Rating;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ServiceScope;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code hms-ice polaris}. */
@Component(scope = ServiceScope.PROTOTYPE)
@Command(
        name = "polaris",
        description = "Work out the POLARIS risk index along a route, at a position, or for given ice.")
public final class PolarisCommand implements CliCommand {
    private final IceChart.@Nullable Reader charts;

    @Option(
            names = "--class",
            required = true,
            paramLabel = "C",
            description = "PC1 to PC7; IA Super, IA, IB, IC or B1*, B1, B2, B3; or none.")
    private String shipClass;

    @Option(
            names = "--chart",
            paramLabel = "FILE",
            description = "A SIGRID-3 chart: a zip, or a .shp with its .dbf and .prj.")
    private @Nullable Path chartFile;

    @Option(names = "--track", paramLabel = "FILE", description = "CSV with columns lat and lon, GPX or RTZ.")
    private @Nullable Path track;

    @Option(
            names = "--at",
            paramLabel = "LAT,LON",
            description = "A position in degrees, south and west negative. May be repeated.")
    private List<String> at = List.of();

    @Option(
            names = "--ice",
            paramLabel = "TYPE=TENTHS",
            split = ",",
            description =
                    "Ice in place of a chart; tenths left over are ice free. Types: ice_free, new, grey, grey_white, thin_fy_1, "
                            + "thin_fy_2, medium_fy_lt_1m, medium_fy, thick_fy, second_year, light_my_lt_2_5m, heavy_my.")
    private List<String> ice = List.of();

    @Option(names = "--decayed", description = "The crew has confirmed that the ice is decayed: use table 1.4.")
    private boolean decayed;

    @Option(names = "--escort", description = "Plan for an icebreaker's escort: add 10.")
    private boolean escort;

    @Mixin
    private Output output;

    record ChartInfo(String name, @Nullable Instant date, List<String> warnings) {}

    record Result(
            String iceClass,
            boolean decayed,
            boolean escort,
            @Nullable ChartInfo chart,
            List<RouteRisk.Spot> positions,
            List<RouteRisk.LegRisk> legs,
            double stepNm) {}

    @Activate
    public PolarisCommand(@Reference(cardinality = ReferenceCardinality.OPTIONAL) IceChart.@Nullable Reader charts) {
        this.charts = charts;
    }

    @Override
    public boolean usesPlugins() {
        return true;
    }

    @Override
    public Integer call() throws IOException {
        PolarisClass parsed = PolarisClass.parse(shipClass)
                .orElseThrow(() -> new BadInputException("--class: '" + shipClass
                        + "' is not known; use PC1 to PC7, IA Super, IA, IB, IC, B1*, B1, B2, B3 or none"));
        Polaris polaris = new Polaris(parsed, decayed, escort);
        Result result = ice.isEmpty() ? onChart(polaris) : ofIce(polaris);
        output.print(result, () -> show(result));
        return 0;
    }

    private Result ofIce(Polaris polaris) {
        if (chartFile != null || track != null || !at.isEmpty()) {
            throw new BadInputException(
                    "--ice stands in place of a chart; leave out --chart, --track and --at, or else --ice");
        }
        Text described = Text.untranslated(String.join(", ", ice));
        RouteRisk.Spot spot =
                new RouteRisk.Spot("", Double.NaN, Double.NaN, polaris.rate(TypedIce.parse(ice)), described, Map.of());
        return new Result(polaris.shipClass().label(), decayed, escort, null, List.of(spot), List.of(), Double.NaN);
    }

    private Result onChart(Polaris polaris) throws IOException {
        if (chartFile == null || (track == null) == at.isEmpty()) {
            throw new BadInputException("give --chart with either --track or --at, or give --ice alone");
        }
        if (charts == null) {
            throw new BadInputException("--chart needs a plug-in that reads ice charts, and none is installed");
        }
        List<Waypoint> route =
                track == null ? at.stream().map(PolarisCommand::waypoint).toList() : RouteFile.read(track);
        IceChart chart = charts.read(chartFile);
        chart.warnings().forEach(output::warn);
        RouteRisk risk = RouteRisk.of(
                route,
                position -> {
                    output.progress(() -> "Rating " + route.size() + " positions and the legs between them");
                    return chart.at(position);
                },
                polaris);
        ChartInfo info = new ChartInfo(chart.name(), chart.date().orElse(null), chart.warnings());
        return new Result(
                polaris.shipClass().label(),
                decayed,
                escort,
                info,
                risk.positions(),
                track == null ? List.of() : risk.legs(),
                risk.stepNm());
    }

    private static Waypoint waypoint(String typed) {
        String[] parts = typed.split(typed.contains(";") ? ";" : ",", -1);
        if (parts.length != 2) {
            throw new BadInputException("--at: '" + typed + "' is not LAT,LON; write such as 74.5,-95.25");
        }
        return new Waypoint(
                "",
                new Position(Angle.LATITUDE.parse(parts[0], "--at"), Angle.LONGITUDE.parse(parts[1], "--at")),
                false);
    }

    private void show(Result result) {
        ChartInfo chart = result.chart();
        output.line("POLARIS for " + result.iceClass() + (decayed ? ", decayed ice" : "")
                + (escort ? ", escorted (planning only)" : ""));
        if (chart != null) {
            output.line("Chart " + chart.name() + ", "
                    + (chart.date() == null ? "undated" : "of " + LocalDate.ofInstant(chart.date(), ZoneOffset.UTC)));
        }
        List<List<String>> rows = new ArrayList<>();
        for (RouteRisk.Spot spot : result.positions()) {
            Rating rating = spot.rating();
            rows.add(List.of(
                    (rows.size() + 1 + " " + spot.name()).strip(),
                    Output.number(spot.lat(), 4),
                    Output.number(spot.lon(), 4),
                    Objects.toString(rating.rio(), "-"),
                    Objects.toString(rating.rioLenient(), "-"),
                    rating.status().key(),
                    Output.number(rating.speedLimitKn(), 0),
                    spot.ice().en()));
        }
        output.table(List.of("position", "lat", "lon", "RIO", "lenient", "status", "limit kn", "ice"), rows);
        if (!result.legs().isEmpty()) {
            output.line("");
            output.table(
                    List.of("leg", "nm", "lowest RIO", "status", "limit kn", "nm with no RIO"),
                    result.legs().stream().map(PolarisCommand::row).toList());
        }
        if (result.positions().stream().anyMatch(spot -> spot.rating().glacial())
                || result.legs().stream().anyMatch(RouteRisk.LegRisk::glacial)) {
            output.line("Glacial ice is present. POLARIS has no risk value for it: keep well clear.");
        }
    }

    private static List<String> row(RouteRisk.LegRisk leg) {
        return List.of(
                (leg.to() - 1) + "-" + leg.to(),
                Output.number(leg.lengthNm(), 1),
                Objects.toString(leg.rio(), "-"),
                leg.status().key(),
                Output.number(leg.speedLimitKn(), 0),
                Output.number(leg.unratedNm(), 1));
    }
}
