package hmsice.polaris;

import hmsice.api.BadInputException;
import hmsice.api.StateFile;
import hmsice.api.Text;
import hmsice.api.ice.Ice;
import hmsice.api.ice.IceChart;
import hmsice.api.web.Reply;
import hmsice.api.web.Request;
import hmsice.api.web.Role;
import hmsice.api.web.Route;
import hmsice.polaris.passage.PassageLog;
import hmsice.polaris.route.Leg;
import hmsice.polaris.route.RouteFile;
import hmsice.polaris.route.RouteRisk;
import hmsice.polaris.route.Waypoint;
import hmsice.rules.polaris.Polaris;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** The routes under {@code /api/polaris}. */
final class PolarisRoutes {
    /** A planned route has tens of waypoints; a recorded track belongs on the command line. */
    private static final int MOST_WAYPOINTS = 2000;

    private static final double DRAWING_STEP_NM = 10;
    private static final int MOST_DRAWING_STEPS = 100;

    record Planned(List<Waypoint> waypoints) {
        Planned {
            waypoints.forEach(waypoint -> Objects.requireNonNull(waypoint.position()));
        }
    }

    /** @param lines one for each leg, in the form of {@link MapData} */
    record Plan(
            List<RouteRisk.Spot> positions, List<RouteRisk.LegRisk> legs, List<int[]> lines, boolean chartOutdated) {}

    private final Polaris underWay;
    private final StateFile<Planned> planned;
    private final Supplier<Optional<IceChart.InUse>> charts;
    private final Supplier<PassageLog> log;

    PolarisRoutes(
            Polaris underWay, Path routeFile, Supplier<Optional<IceChart.InUse>> charts, Supplier<PassageLog> log) {
        this.underWay = underWay;
        this.planned = new StateFile<>(routeFile, 1, Planned.class);
        this.charts = charts;
        this.log = log;
    }

    List<Route> all() {
        return List.of(
                Route.get("/api/polaris/map", Role.BRIDGE, request -> Reply.json(map())),
                Route.get(
                        "/api/polaris/passage",
                        Role.BRIDGE,
                        request -> Reply.json(log.get().comparison())),
                Route.get("/api/polaris/route", Role.BRIDGE, this::plan),
                new Route(
                        "POST",
                        "/api/polaris/route",
                        Role.BRIDGE,
                        RouteFile.MOST_BYTES,
                        request -> keep(uploaded(request.body()), request)),
                Route.post("/api/polaris/route/remove", Role.BRIDGE, request -> keep(List.of(), request)));
    }

    private Optional<IceChart> chart() {
        return charts.get().flatMap(IceChart.InUse::chart);
    }

    private boolean outdated() {
        return charts.get().filter(IceChart.InUse::outdated).isPresent();
    }

    private MapData map() {
        return chart().map(chart -> MapData.of(chart, outdated(), underWay))
                .orElseGet(() -> new MapData("", null, false, List.of()));
    }

    private Reply plan(Request request) {
        try {
            return plan(planned.read().map(Planned::waypoints).orElse(List.of()), request);
        } catch (IOException e) {
            return Reply.refusal(409, new Text("The kept route cannot be read. Load it again.", "无法读取已保存的航线，请重新载入。"));
        }
    }

    private Reply plan(List<Waypoint> route, Request request) {
        Optional<IceChart> chart = chart();
        Polaris polaris = new Polaris(underWay.shipClass(), flag(request, "decayed"), flag(request, "escort"));
        RouteRisk risk = RouteRisk.of(
                route, position -> chart.map(each -> each.at(position)).orElse(Ice.OUTSIDE), polaris);
        return Reply.json(new Plan(
                risk.positions(),
                risk.legs(),
                Leg.of(route).stream().map(PolarisRoutes::line).toList(),
                outdated()));
    }

    private Reply keep(List<Waypoint> route, Request request) {
        try {
            planned.write(new Planned(route));
        } catch (IOException e) {
            return Reply.refusal(500, new Text("The route could not be kept: %s", "无法保存航线：%s").with(e.toString()));
        }
        return plan(route, request);
    }

    private static boolean flag(Request request, String name) {
        return request.parameter(name).filter("true"::equals).isPresent();
    }

    private static int[] line(Leg leg) {
        int steps = (int) Math.min(MOST_DRAWING_STEPS, leg.lengthNm() / DRAWING_STEP_NM + 1);
        return MapData.line(IntStream.rangeClosed(0, steps)
                .mapToObj(step -> leg.at((double) step / steps))
                .toList());
    }

    private static List<Waypoint> uploaded(byte[] body) throws IOException {
        Path file = Files.createTempFile("hms-ice-route", "");
        try {
            List<Waypoint> route = RouteFile.read(Files.write(file, body));
            if (route.size() > MOST_WAYPOINTS) {
                throw new BadInputException(
                        file + " has over " + MOST_WAYPOINTS + " waypoints; thin it out, or use hms-ice polaris");
            }
            return route;
        } catch (BadInputException e) {
            throw new BadInputException(e.problems().stream()
                    .map(problem -> problem.replace(file.toString(), "The route"))
                    .toList());
        } finally {
            Files.delete(file);
        }
    }
}
