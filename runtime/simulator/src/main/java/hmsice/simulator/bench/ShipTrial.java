package hmsice.simulator.bench;

import hmsice.api.cli.Output;
import hmsice.api.operation.NotationStates;
import hmsice.api.ship.Point;
import hmsice.api.ship.Side;
import hmsice.formats.ship.ShipFile;
import hmsice.simulator.ScratchFolder;
import hmsice.simulator.SimulatedHome;
import hmsice.simulator.Simulation;
import hmsice.simulator.chart.DemoChart;
import hmsice.simulator.ship.DemoShip;
import hmsice.simulator.ship.Rack;
import hmsice.simulator.voyage.Effect;
import hmsice.simulator.voyage.Scenario;
import hmsice.simulator.voyage.World;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The demo ship, with every notation, read through the real drivers: what it costs, and how soon it alarms. */
final class ShipTrial {
    /** Simulated instruments need a moment's notice, or an overload would start half-way up. */
    private static final double NOTICE_S = 0.05;

    private static final double OVERLOAD_INDEX = 1.5;
    private static final double OVERLOAD_HOLD_S = 0.1;
    private static final int OVERLOADS_PER_S = 20;
    private static final Duration LATEST_ALARM = Duration.ofSeconds(3);

    /** The ship sails in open water this long before it meets ice. */
    private static final Duration TO_THE_ICE = Duration.ofSeconds(5);

    /**
     * @param cpuPercentOfCore of the whole process in ice with one display, less the simulator and that display
     * @param compilerPercentOfCore the part of that spent by Java's compiler, which fades over the first minutes
     * @param heapMb after a full collection, the simulator's share included
     */
    record Result(
            int channels,
            int rateHz,
            String notations,
            int overloads,
            int missedOverloads,
            double alarmP50Ms,
            double alarmP99Ms,
            double cpuPercentOfCore,
            double compilerPercentOfCore,
            double heapMb,
            double bytesPerSample,
            long lostSamples) {}

    private final Stage stage;
    private final List<Rack> racks;
    private final int rateHz;
    private final Output output;

    private volatile String notations = "";
    private List<Double> delaysMs = List.of();
    private int overloads;
    private ProcessorTime.Use processor = new ProcessorTime.Use(Double.NaN, Double.NaN);
    private double heapMb;

    ShipTrial(Stage stage, int channels, int rateHz, Output output) {
        this.stage = stage;
        this.racks = DemoShip.racks(channels, rateHz);
        this.rateHz = rateHz;
        this.output = output;
    }

    Result run(Duration length) throws IOException, InterruptedException {
        try (ScratchFolder folder = ScratchFolder.orNamed(null)) {
            long lostSamples;
            SimulatedHome home = new SimulatedHome(folder.path(), Stage.WHO);
            try (Simulation simulation = new Simulation(home, racks, Simulation.USUAL_SEED, Scenario.VOYAGE, output)) {
                simulation.open(false);
                DemoChart.write(folder.path(), Scenario.VOYAGE, 0, Instant.now());
                List<Point> points =
                        ShipFile.read(folder.path().resolve(ShipFile.NAME)).points();
                lostSamples = stage.serve(folder.path(), running -> measure(running, simulation, points, length));
            }
            Stage.Stored stored = stage.stored(folder.path());
            return new Result(
                    DemoShip.channels(racks),
                    rateHz,
                    notations,
                    overloads,
                    overloads - delaysMs.size(),
                    rounded(quantile(delaysMs, 0.5)),
                    rounded(quantile(delaysMs, 0.99)),
                    rounded(processor.percentOfCore()),
                    rounded(processor.compilerPercentOfCore()),
                    rounded(heapMb),
                    rounded((double) stored.bytes() / stored.samples()),
                    lostSamples);
        }
    }

    /** Returns the samples lost meanwhile. */
    private long measure(Stage.Running running, Simulation simulation, List<Point> points, Duration length)
            throws IOException, InterruptedException {
        running.bus.subscribe(NotationStates.TOPIC, states -> notations = states.inForce());
        running.monitor.startPassage(Stage.WHO);
        Stage.await("the zero", running::everyPointReads);
        Stage.await("the instruments", () -> simulation.hasStreamed(2));
        long lostBefore = running.hull().lostSamples();
        try (Officer officer = new Officer(running.address, running.monitor, simulation.world()::nowS)) {
            overloads = (int) length.toSeconds() * OVERLOADS_PER_S;
            overload(simulation.world(), officer, inTurn(points));
            boolean unused = Stage.within(LATEST_ALARM, () -> officer.delaysMs().size() == overloads);
            delaysMs = officer.delaysMs();

            simulation.sail(() -> true);
            Thread.sleep(TO_THE_ICE.toMillis());
            ProcessorTime before = ProcessorTime.now();
            Thread.sleep(length.toMillis());
            processor = ProcessorTime.now().since(before);
        }
        long lostSamples = running.hull().lostSamples() - lostBefore;
        System.gc();
        heapMb = (Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory()) / 1e6;
        return lostSamples;
    }

    /** At random moments, so that no timer of the system is always met at the same phase. */
    private void overload(World world, Officer officer, List<Point> points) throws IOException, InterruptedException {
        SplittableRandom random = new SplittableRandom(Simulation.USUAL_SEED);
        for (int i = 0; i < overloads; i++) {
            Point point = points.get(i % points.size());
            Stage.await("the alarm at " + point.name() + " to end", () -> !officer.alarmStandsAt(point.name()));
            Effect load = new Effect(
                    Effect.Kind.STRESS,
                    point.name(),
                    OVERLOAD_INDEX * point.threshold().mpa(),
                    world.nowS() + NOTICE_S,
                    OVERLOAD_HOLD_S);
            officer.expect(point.name(), load.reachesS(1 / OVERLOAD_INDEX));
            world.add(load);
            TimeUnit.MICROSECONDS.sleep(Math.round(random.nextDouble(0.5, 1.5) * 1e6 / OVERLOADS_PER_S));
        }
    }

    /**
     * One point from each place, then the next of each. An alert is announced anew only once it has been acknowledged,
     * so a place needs a rest between its overloads; places with few points are left out for that reason.
     */
    private static List<Point> inTurn(List<Point> points) {
        Collection<List<Point>> places = points.stream()
                .filter(point -> point.side() != Side.CENTRE)
                .collect(Collectors.groupingBy(Point::place, LinkedHashMap::new, Collectors.toList()))
                .values();
        int rounds = places.stream().mapToInt(List::size).min().orElseThrow();
        return IntStream.range(0, rounds)
                .boxed()
                .flatMap(round -> places.stream().map(place -> place.get(round)))
                .toList();
    }

    /** By nearest rank; NaN of none. */
    static double quantile(List<Double> values, double share) {
        return values.isEmpty()
                ? Double.NaN
                : values.stream().sorted().toList().get((int) Math.ceil(share * values.size()) - 1);
    }

    private static double rounded(double value) {
        return Math.rint(value * 100) / 100;
    }
}
