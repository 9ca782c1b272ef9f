package hmsice.simulator;

import hmsice.api.BadInputException;
import hmsice.api.Threads;
import hmsice.api.cli.Output;
import hmsice.simulator.ship.Rack;
import hmsice.simulator.voyage.Scenario;
import hmsice.simulator.voyage.Voyage;
import hmsice.simulator.voyage.World;
import hmsice.simulator.wire.Device;
import hmsice.simulator.wire.Navigator;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ScheduledExecutorService;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** The simulated ship at work: its instruments listening, its voyage under way, and orders carried out. */
public final class Simulation implements Closeable {
    public static final long USUAL_SEED = 2026;
    private static final Duration POLL = Duration.ofMillis(50);
    private static final double SAVE_EVERY_S = 5;

    private record Due(double atS, String line, Runnable action) {}

    private final SimulatedHome home;
    private final Output output;
    private final World world;
    private final List<Device> devices;
    private final Navigator navigator;
    private final Orders orders;
    private final List<Due> due = new CopyOnWriteArrayList<>();
    private @Nullable ScheduledExecutorService clerk;
    private volatile @Nullable BooleanSupplier inIce;
    private double savedVoyageS;

    public Simulation(SimulatedHome home, List<Rack> racks, long seed, Scenario scenario, Output output) {
        this.home = home;
        this.output = output;
        this.world = new World(new Voyage(seed, scenario), home.voyageS());
        this.devices = racks.stream().map(rack -> Device.of(rack, world)).toList();
        this.navigator = new Navigator(world, scenario::conditions, scenario::motion);
        this.orders = new Orders(world, devices);
        this.savedVoyageS = home.voyageS();
    }

    public World world() {
        return world;
    }

    List<Device> devices() {
        return devices;
    }

    /** Bad input if it is not an order. It is carried out once the simulation is open. */
    void order(String line) {
        Orders.Order order = orders.read(line);
        due.add(new Due(world.nowS() + order.afterS(), line, order.action()));
    }

    /** Starts the instruments, and describes them in the home's ship file. */
    public void open(boolean standardPorts) throws IOException {
        for (Device device : devices) {
            device.listen(
                    standardPorts
                            ? device.standardPorts()
                            : home.lastPorts(device.rack().id()));
        }
        navigator.listen(standardPorts ? List.of(Navigator.STANDARD_PORT) : home.lastPorts(Navigator.ID));
        home.describe(devices, navigator);
        OrderFile file = new OrderFile(home.folder(), orders.usages());
        clerk = Threads.repeat("simulator", POLL, () -> attend(file));
    }

    /** Whether every instrument has streamed for so long. */
    public boolean hasStreamed(double seconds) {
        return devices.stream()
                .allMatch(device ->
                        device.clock().served() > seconds * device.rack().rateHz());
    }

    /** Gets under way. The ship is in ice for as long as the condition holds, and in open water otherwise. */
    public void sail(BooleanSupplier whileInIce) {
        world.sail();
        inIce = whileInIce;
    }

    @Override
    public void close() throws IOException {
        for (Device device : devices) {
            device.network().close();
            device.reboot(Double.POSITIVE_INFINITY);
        }
        navigator.network().close();
        if (clerk != null) {
            Threads.stop(clerk);
            home.reached(world.voyageS(world.nowS()));
        }
    }

    private void attend(OrderFile file) {
        BooleanSupplier wanted = inIce;
        if (wanted != null) {
            world.beInIce(wanted.getAsBoolean());
        }
        try {
            file.newLines().forEach(this::orderOrWarn);
            for (Due order : List.copyOf(due)) {
                if (order.atS() <= world.nowS()) {
                    due.remove(order);
                    order.action().run();
                    System.err.println("simulator: " + Output.printable(order.line()));
                }
            }
            double voyageS = world.voyageS(world.nowS());
            if (voyageS - savedVoyageS >= SAVE_EVERY_S) {
                savedVoyageS = voyageS;
                home.reached(voyageS);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void orderOrWarn(String line) {
        try {
            order(line);
        } catch (BadInputException e) {
            e.problems().forEach(output::warn);
        }
    }
}
