package hmsice.simulator;

import hmsice.api.cli.CliCommand;
import hmsice.api.cli.Output;
import hmsice.api.platform.Platform;
import hmsice.simulator.ship.DemoShip;
import hmsice.simulator.ship.Rack;
import hmsice.simulator.voyage.Scenario;
import hmsice.simulator.wire.Device;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ServiceScope;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code hms-ice simulate}. */
@Component(scope = ServiceScope.PROTOTYPE)
@Command(
        name = "simulate",
        description = "Serve simulated instruments on loopback in their makers' protocols, with faults to order.")
public final class SimulateCommand implements CliCommand {
    private record Listed(String id, String driver, String host, List<Integer> ports, int channels) {}

    private final Platform platform;

    @Option(
            names = "--home",
            paramLabel = "DIR",
            description =
                    "A new folder, or an earlier one of simulate, for the ship file that describes the instruments"
                            + " and for orders.txt (default: a temporary one).")
    private @Nullable Path named;

    @Option(
            names = "--order",
            paramLabel = "ORDER",
            description =
                    "A fault or load, such as 'after 20 unplug fore 5'; may be repeated. orders.txt lists them all"
                            + " and takes more while running.")
    private List<String> orders = new ArrayList<>();

    @Option(names = "--calm", description = "Stay in open water: no load but what is ordered.")
    private boolean calm;

    @Option(names = "--seed", paramLabel = "N", description = "Seed of the voyage (default ${DEFAULT-VALUE}).")
    private long seed = Simulation.USUAL_SEED;

    @Option(
            names = "--standard-ports",
            description = "Take the makers' ports where they can be had, for a client that knows no others.")
    private boolean standardPorts;

    @Mixin
    private Output output;

    @Activate
    public SimulateCommand(@Reference Platform platform) {
        this.platform = platform;
    }

    @Override
    public boolean serves() {
        return true;
    }

    @Override
    public Integer call() throws IOException {
        List<Rack> racks = Stream.concat(DemoShip.racks().stream(), Stream.of(DemoShip.amplifier()))
                .toList();
        try (ScratchFolder folder = ScratchFolder.orNamed(named)) {
            serve(folder, new SimulatedHome(folder.path(), "simulate"), racks);
        }
        return 0;
    }

    private void serve(ScratchFolder folder, SimulatedHome home, List<Rack> racks) throws IOException {
        Simulation simulation = new Simulation(home, racks, seed, Scenario.VOYAGE, output);
        orders.forEach(simulation::order);
        home.mark();
        // A lock of its own, because `run` takes the home's.
        try (Closeable unused = platform.lock(folder.path().resolve("simulator"));
                simulation) {
            simulation.open(standardPorts);
            List<String> notes = platform.prepare(folder.path(), false);
            if (!calm) {
                simulation.sail(() -> true);
            }
            announce(simulation.devices(), folder, notes);
            awaitStop();
        }
    }

    private static void awaitStop() {
        try {
            new CountDownLatch(1).await();
        } catch (InterruptedException stopped) {
            // The flag stays clear, so that the voyage can still be saved.
        }
    }

    private void announce(List<Device> devices, ScratchFolder folder, List<String> notes) {
        List<Listed> listed = devices.stream()
                .map(device -> new Listed(
                        device.rack().id(),
                        device.driver(),
                        "127.0.0.1",
                        device.network().ports(),
                        device.rack().pickups().size()))
                .toList();
        output.print(Map.of("home", folder.path().toString(), "instruments", listed, "notes", notes), () -> {
            output.table(
                    List.of("simulated", "driver", "host", "ports", "channels"),
                    listed.stream()
                            .map(each -> List.of(
                                    each.id(),
                                    each.driver(),
                                    each.host(),
                                    each.ports().stream().map(String::valueOf).collect(Collectors.joining(" ")),
                                    String.valueOf(each.channels())))
                            .toList());
            output.line(folder.describe());
            notes.forEach(output::line);
            output.line("Monitor them:   hms-ice run --home " + folder.path());
            output.line(
                    "Order a fault:  echo 'unplug fore 5' >> " + folder.path().resolve(OrderFile.NAME));
        });
    }
}
