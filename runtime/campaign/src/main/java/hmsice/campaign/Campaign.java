package hmsice.campaign;

import hmsice.api.Json;
import hmsice.api.Keyword;
import hmsice.api.cli.Output;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code runtime/fault-campaign}. */
@Command(
        name = "fault-campaign",
        mixinStandardHelpOptions = true,
        description = "Overload a simulated ship while its monitoring system is mistreated, and count the alarms.")
public final class Campaign implements Callable<Integer> {
    enum Name implements Keyword {
        KILL,
        FREEZE,
        STALL,
        DISK,
        DAMAGE,
        CLOCK,
        DISPLAYS,
        READERS,
        BROKER,
        SOAK
    }

    @Parameters(paramLabel = "TRIAL", description = "Any of ${COMPLETION-CANDIDATES}, in either case (default: all).")
    private List<Name> names = new ArrayList<>();

    @Option(names = "--seed", paramLabel = "N", description = "Seed of every random choice (default ${DEFAULT-VALUE}).")
    private long seed = 2026;

    @Option(names = "--kills", paramLabel = "N", description = "Kills in the kill trial (default ${DEFAULT-VALUE}).")
    private int kills = 100;

    @Option(names = "--minutes", paramLabel = "N", description = "Length of the soak (default ${DEFAULT-VALUE}).")
    private int minutes = 30;

    @Mixin
    private Output output;

    public static void main(String[] arguments) {
        System.exit(new CommandLine(new Campaign())
                .setCaseInsensitiveEnumValuesAllowed(true)
                .execute(arguments));
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        Runtime.getRuntime()
                .addShutdownHook(new Thread(
                        () -> ProcessHandle.current().descendants().forEach(ProcessHandle::destroyForcibly)));
        Workshop workshop = new Workshop(Path.of(Objects.requireNonNull(System.getProperty("hmsice.campaign"))));
        List<Verdict> outcomes = new ArrayList<>();
        for (Name name : names.isEmpty() ? List.of(Name.values()) : names) {
            System.err.println("Running " + name.key());
            Verdict outcome = run(name, workshop);
            System.err.println(Json.string(outcome));
            outcomes.add(outcome);
        }
        output.print(Map.of("seed", seed, "trials", outcomes), () -> Verdict.print(outcomes, output));
        if (outcomes.stream().anyMatch(outcome -> !outcome.failures().isEmpty())) {
            System.err.println("The homes and logs are kept in " + workshop.folder());
            return 1;
        }
        Shell.run("rm", "-rf", workshop.folder());
        return 0;
    }

    private Verdict run(Name name, Workshop workshop) throws InterruptedException {
        Findings findings = new Findings();
        Trial trial = trial(name);
        Optional<String> lacking = trial.lacking();
        if (lacking.isPresent()) {
            findings.note("skipped: it needs " + lacking.get());
            return findings.outcome(name.key(), Tally.NONE);
        }
        try (Vessel vessel = new Vessel(workshop, name.key(), trial.channels(), new Random(seed), findings)) {
            trial.run(vessel);
            return findings.outcome(name.key(), vessel.audit());
        } catch (IOException | RuntimeException e) {
            findings.require(false, "the trial broke off: " + e);
            return findings.outcome(name.key(), Tally.NONE);
        }
    }

    private Trial trial(Name name) {
        return switch (name) {
            case KILL -> new KillTrial(kills);
            case FREEZE -> new FreezeTrial();
            case STALL -> new StallTrial();
            case DISK -> new DiskTrial();
            case DAMAGE -> new DamageTrial();
            case CLOCK -> new ClockTrial();
            case DISPLAYS -> new DisplaysTrial();
            case READERS -> new ReadersTrial();
            case BROKER -> new BrokerTrial();
            case SOAK -> new SoakTrial(minutes);
        };
    }
}
