package hmsice.fuzz;

import hmsice.api.BadInputException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code runtime/fuzz-parsers}. */
@Command(
        name = "fuzz-parsers",
        description = "Fuzz each parser in turn. Exits 1 if anything was found.",
        showDefaultValues = true)
public final class FuzzParsers implements Callable<Integer> {
    private static final String ROW = "%-16s %9s %9s %9s %9s %9s%n";
    /** For a process that waits without using the processor. */
    private static final long GRACE_S = 900;

    @Option(names = "--seed", description = "Of the random changes.")
    private int seed = 1;

    @Option(names = "--seconds", description = "For each target: two thirds guided by coverage, one third extremes.")
    private int seconds = 30;

    @Option(names = "--heap", paramLabel = "MB", description = "The cap on the heap.")
    private int heapMb = 256;

    @Option(
            names = "--together",
            description = "Let the targets share one process and their seconds. It saves starting Java for each.")
    private boolean together;

    @Option(names = "--help", usageHelp = true, description = "Show this.")
    boolean help;

    @Parameters(paramLabel = "TARGET", description = "All of them if none is named.")
    private List<String> names = new ArrayList<>();

    private boolean failed;

    public static void main(String[] arguments) {
        System.exit(new CommandLine(new FuzzParsers()).execute(arguments));
    }

    @Override
    public Integer call() throws Exception {
        List<Target> targets;
        try {
            targets = names.isEmpty()
                    ? Targets.all()
                    : names.stream().distinct().map(Targets::named).toList();
        } catch (BadInputException e) {
            System.err.println(e.getMessage());
            return 2;
        }
        if (seconds < 3 || seed < 1) {
            System.err.println("--seconds must be 3 or more, and --seed 1 or more.");
            return 2;
        }
        System.out.printf(ROW, "target", "guided", "accepted", "extremes", "accepted", "findings");
        for (List<Target> group :
                together ? List.of(targets) : targets.stream().map(List::of).toList()) {
            fuzz(group);
        }
        return failed ? 1 : 0;
    }

    private void fuzz(List<Target> group) throws Exception {
        Scratch shared = new Scratch(new Workplace(group.get(0).name()).folder().resolve("run"));
        prepare(group, shared);
        String joined = group.stream().map(Target::name).collect(Collectors.joining(","));
        long allS = (long) seconds * group.size();
        String extremes = run(shared, "extremes.log", allS, Extremes.class.getName(), joined, seed, allS / 3);
        String guided = run(
                shared,
                "guided.log",
                allS,
                "com.code_intelligence.jazzer.Jazzer",
                "--target_class=" + Guided.class.getName(),
                "--target_args=" + joined,
                "--instrumentation_includes=hmsice.**",
                "--custom_hook_includes=hmsice.**",
                "-seed=" + seed,
                "-max_total_time=" + (allS - allS / 3),
                "-max_len=8192",
                "-timeout=" + GRACE_S,
                "corpus");
        for (Target target : group) {
            List<Path> findings = new Workplace(target.name()).findings();
            System.out.printf(
                    ROW,
                    target.name(),
                    count(target, 1, guided),
                    count(target, 2, guided),
                    count(target, 1, extremes),
                    count(target, 2, extremes),
                    findings.size());
            findings.forEach(file -> System.out.println("  " + file));
            failed |= !findings.isEmpty();
        }
    }

    private static void prepare(List<Target> group, Scratch shared) throws Exception {
        for (int number = 0; number < group.size(); number++) {
            Workplace place = new Workplace(group.get(number).name());
            place.prepare(group.get(number));
            for (Path file : Workplace.list(place.seeds())) {
                byte[] seed = Files.readAllBytes(file);
                shared.write(
                        "corpus/" + number + "-" + file.getFileName(),
                        ByteBuffer.allocate(1 + seed.length)
                                .put((byte) number)
                                .put(seed)
                                .array());
            }
        }
    }

    /** Returns what the process printed. */
    private String run(Scratch shared, String logName, long allS, Object... arguments)
            throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx" + heapMb + "m",
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-XX:-OmitStackTraceInFastThrow",
                "-Dfile.encoding=UTF-8",
                // A made-up host name in an input must not be looked up.
                "-Djdk.net.hosts.file=" + shared.write("hosts", "127.0.0.1 localhost\n"),
                "-D" + Workplace.PROPERTY + "=" + System.getProperty(Workplace.PROPERTY),
                "-cp",
                System.getProperty("java.class.path")));
        Arrays.stream(arguments).map(String::valueOf).forEach(command::add);
        Path log = shared.folder().resolve(logName);
        Process process = new ProcessBuilder(command)
                .directory(shared.folder().toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        try {
            if (!process.waitFor(allS + GRACE_S, TimeUnit.SECONDS)
                    || (process.exitValue() != 0 && process.exitValue() != Trial.HUNG)) {
                System.out.println("The run did not end well; see " + log);
                failed = true;
            }
        } finally {
            process.destroyForcibly();
        }
        return Files.readString(log, StandardCharsets.ISO_8859_1);
    }

    private static String count(Target target, int group, String log) {
        Matcher report = Pattern.compile("trial " + target.name() + ": (\\d+) run, (\\d+) accepted")
                .matcher(log);
        return report.find() ? report.group(group) : "-";
    }
}
