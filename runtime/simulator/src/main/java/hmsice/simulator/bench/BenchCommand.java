package hmsice.simulator.bench;

import hmsice.api.BadInputException;
import hmsice.api.archive.Archives;
import hmsice.api.bus.BareBus;
import hmsice.api.bus.Topics;
import hmsice.api.cli.CliCommand;
import hmsice.api.cli.Output;
import hmsice.api.platform.Platform;
import java.io.IOException;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ServiceScope;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code hms-ice bench}. */
@Component(scope = ServiceScope.PROTOTYPE)
@Command(
        name = "bench",
        description = "Measure this computer: the whole chain flat out, the bare bus, and a simulated ship's alarms."
                + " It takes under a minute, and exits 1 if a sample is lost or an overload missed.")
public final class BenchCommand implements CliCommand {
    private static final int MOST_SECONDS = 600;
    private static final int FEWEST_CHANNELS = 256;
    private static final int MOST_CHANNELS = 4096;
    private static final List<Integer> RATES_HZ = List.of(200, 250, 500, 1000);
    private static final Duration BARE_WARM_UP = Duration.ofMillis(1500);
    /** Reading the record back takes several times as long. */
    private static final Duration LONGEST_FLAT_OUT = Duration.ofSeconds(10);

    private final Stage stage;
    private final BareBus bareBus;

    @Option(
            names = "--seconds",
            paramLabel = "N",
            description = "Length of each measurement (default ${DEFAULT-VALUE}); longer ones are steadier.")
    private int seconds = 5;

    @Option(names = "--channels", paramLabel = "N", description = "Of the simulated ship (default ${DEFAULT-VALUE}).")
    private int channels = FEWEST_CHANNELS;

    @Option(names = "--rate", paramLabel = "HZ", description = "Of the simulated ship (default ${DEFAULT-VALUE}).")
    private int rateHz = 200;

    @Mixin
    private Output output;

    record Report(
            double samplesPerS,
            double busOnlySamplesPerS,
            double alarmP99Ms,
            double bytesPerSample,
            long lostSamples,
            ShipTrial.Result ship) {}

    @Activate
    public BenchCommand(
            BundleContext context,
            @Reference Platform platform,
            @Reference Archives archives,
            @Reference BareBus bareBus) {
        this.stage = new Stage(context, platform, archives);
        this.bareBus = bareBus;
    }

    @Override
    public boolean serves() {
        return true;
    }

    @Override
    public Integer call() throws IOException {
        require(seconds >= 1 && seconds <= MOST_SECONDS, "--seconds takes 1 to " + MOST_SECONDS);
        require(
                channels >= FEWEST_CHANNELS && channels <= MOST_CHANNELS,
                "--channels takes " + FEWEST_CHANNELS + " to " + MOST_CHANNELS);
        require(RATES_HZ.contains(rateHz), "--rate takes one of " + RATES_HZ + ", as the simulated instruments do");
        try {
            Report report = measure(Duration.ofSeconds(seconds));
            output.print(report, () -> print(report));
            return report.lostSamples() == 0 && report.ship().missedOverloads() == 0 ? 0 : 1;
        } catch (InterruptedException stopped) {
            output.warn("stopped before the end; nothing was measured");
            return 1;
        }
    }

    private Report measure(Duration length) throws IOException, InterruptedException {
        Duration flatOut = Collections.min(List.of(length, LONGEST_FLAT_OUT));
        System.err.println("1/3 The whole chain, flat out");
        FlatOutTrial.Result chain = new FlatOutTrial(stage, output).run(flatOut);
        System.err.println("2/3 The bare bus");
        double blocksPerS = bareBus.messagesPerS(
                Topics.SAMPLES.codec().encode(chain.usualBlock()), BARE_WARM_UP, flatOut.dividedBy(2));
        System.err.println("3/3 A simulated ship");
        ShipTrial.Result ship = new ShipTrial(stage, channels, rateHz, output).run(length);
        return new Report(
                Math.rint(chain.samplesPerS()),
                Math.rint(blocksPerS
                        * chain.usualBlock().scans()
                        * chain.usualBlock().channels().size()),
                ship.alarmP99Ms(),
                ship.bytesPerSample(),
                chain.lostSamples() + ship.lostSamples(),
                ship);
    }

    private void print(Report report) {
        ShipTrial.Result ship = report.ship();
        output.table(
                List.of("measure", "value", "unit"),
                List.of(
                        row("Whole chain", report.samplesPerS() / 1e6, 2, "million samples/s"),
                        row("Bare bus", report.busOnlySamplesPerS() / 1e6, 2, "million samples/s"),
                        row("Lost", (double) report.lostSamples(), 0, "samples"),
                        row("Simulated ship", ship.channels(), 0, "channels at " + ship.rateHz() + " Hz"),
                        row("  Missed", ship.missedOverloads(), 0, "of " + ship.overloads() + " overloads"),
                        row("  Overload to alarm, median", ship.alarmP50Ms(), 0, "ms"),
                        row("  Overload to alarm, p99", ship.alarmP99Ms(), 0, "ms"),
                        row("  Processor", ship.cpuPercentOfCore(), 1, "% of one core"),
                        row("    of that, Java's compiler", ship.compilerPercentOfCore(), 1, "% of one core"),
                        row("  Heap in use", ship.heapMb(), 0, "MB"),
                        row("  Finished files", ship.bytesPerSample(), 2, "bytes a sample")));
        output.line("In force: " + ship.notations());
    }

    private static List<String> row(String measure, double value, int decimals, String unit) {
        return List.of(measure, Output.number(value, decimals), unit);
    }

    private static void require(boolean holds, String problem) {
        if (!holds) {
            throw new BadInputException(problem);
        }
    }
}
