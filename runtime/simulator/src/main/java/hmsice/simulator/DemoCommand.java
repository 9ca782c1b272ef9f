package hmsice.simulator;

import hmsice.api.BadInputException;
import hmsice.api.Keyword;
import hmsice.api.Spelling;
import hmsice.api.cli.CliCommand;
import hmsice.api.cli.Output;
import hmsice.api.monitor.Monitor;
import hmsice.api.platform.Launch;
import hmsice.api.platform.Platform;
import hmsice.simulator.chart.DemoChart;
import hmsice.simulator.ship.DemoShip;
import hmsice.simulator.voyage.Scenario;
import java.io.Closeable;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ServiceScope;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code hms-ice demo}. */
@Component(scope = ServiceScope.PROTOTYPE)
@Command(name = "demo", description = "Monitor a simulated ship on a simulated voyage, through the real drivers.")
public final class DemoCommand implements CliCommand {
    private static final String WHO = "demo";
    private static final long POLL_MS = 50;
    private static final long ZEROING_LIMIT_MS = 10_000;
    /** Longer than the base takes over a zero. */
    private static final double SETTLED_S = 1.5;

    private final Platform platform;

    @Option(
            names = "--home",
            paramLabel = "DIR",
            description = "A new folder, or an earlier demo's to resume its voyage (default: a temporary one).")
    private @Nullable Path named;

    @Option(
            names = "--port",
            paramLabel = "N",
            defaultValue = "8080",
            description = "Port of the display (default ${DEFAULT-VALUE}; 0 takes a free one).")
    private int port;

    @Option(
            names = "--scenario",
            paramLabel = "NAME",
            defaultValue = "voyage",
            description = "voyage (the default), turn, glancing, stern-ahead, shallow-water, oblique or drift.")
    private String scenarioName;

    @Mixin
    private Output output;

    @Activate
    public DemoCommand(@Reference Platform platform) {
        this.platform = platform;
    }

    @Override
    public boolean serves() {
        return true;
    }

    @Override
    public Integer call() throws IOException {
        Scenario scenario = Keyword.parse(Scenario.class, scenarioName)
                .orElseThrow(() -> new BadInputException("--scenario " + scenarioName + " is not known; "
                        + Spelling.hint(scenarioName, Keyword.keys(Scenario.class))));
        try (ScratchFolder folder = ScratchFolder.orNamed(named)) {
            Launch launch = new Launch(folder.path(), port, true, false);
            SimulatedHome home = new SimulatedHome(folder.path(), "demo");
            home.mark();
            try (Closeable unused = platform.lock(folder.path());
                    Simulation simulation =
                            new Simulation(home, DemoShip.racks(), Simulation.USUAL_SEED, scenario, output)) {
                simulation.open(false);
                DemoChart.write(folder.path(), scenario, home.voyageS(), Instant.now());
                List<String> notes = platform.prepare(folder.path(), true);
                platform.serve(launch, (address, monitor) -> {
                    if (setOut(simulation, monitor)) {
                        announce(address, folder, notes);
                    }
                });
            }
        }
        return 0;
    }

    /** The ship enters the ice only once the passage has its zero. Returns false if told to stop meanwhile. */
    private static boolean setOut(Simulation simulation, Monitor monitor) {
        if (!monitor.passage().running()) {
            monitor.startPassage(WHO);
        }
        try {
            for (long waitedMs = 0; waitedMs < ZEROING_LIMIT_MS; waitedMs += POLL_MS) {
                if (monitor.passage().zeroedAt() != null && simulation.hasStreamed(SETTLED_S)) {
                    break;
                }
                Thread.sleep(POLL_MS);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
        simulation.sail(() -> monitor.passage().running());
        return true;
    }

    private void announce(URI address, ScratchFolder folder, List<String> notes) {
        output.print(Map.of("address", address, "home", folder.path().toString(), "notes", notes), () -> {
            output.line("Bridge view: " + address);
            output.line("The ship, its instruments and the ice are simulated. Stop with Ctrl-C.");
            output.line(folder.describe());
            notes.forEach(output::line);
        });
    }
}
