package hmsice.campaign;

import static java.nio.charset.StandardCharsets.UTF_8;

import hmsice.api.Threads;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A program that is started and ended again and again. Its messages go to a log. */
final class Product implements AutoCloseable {
    private static final Pattern ADDRESS = Pattern.compile("Bridge view: (\\S+)");

    private final ProcessBuilder builder;
    private @Nullable Process process;
    private volatile AtomicReference<@Nullable URI> address = new AtomicReference<>();

    Product(Path log, Object... words) {
        builder = Shell.command(words)
                .redirectErrorStream(false)
                .redirectError(ProcessBuilder.Redirect.appendTo(log.toFile()));
    }

    /** For the next start. */
    Map<String, String> environment() {
        return builder.environment();
    }

    void addJavaOption(String option) {
        environment().merge("HMS_ICE_JAVA_OPTS", option, (before, added) -> before + " " + added);
    }

    void start() throws IOException {
        Process started = builder.start();
        AtomicReference<@Nullable URI> printed = new AtomicReference<>();
        process = started;
        address = printed;
        Threads.start("campaign output", () -> read(started, printed));
    }

    private static void read(Process started, AtomicReference<@Nullable URI> printed) {
        try (BufferedReader lines = started.inputReader(UTF_8)) {
            lines.lines()
                    .map(ADDRESS::matcher)
                    .filter(Matcher::find)
                    .forEach(found -> printed.set(URI.create(found.group(1))));
        } catch (IOException | UncheckedIOException killed) {
            // Its output ends with it.
        }
        printed.set(null);
    }

    /** Of its display, from when it prints that until it ends. */
    Optional<URI> address() {
        return Optional.ofNullable(address.get());
    }

    Process process() {
        return Objects.requireNonNull(process, "it has not been started");
    }

    void signal(String name) throws IOException, InterruptedException {
        Shell.run("sh", "-c", "kill -" + name + " " + process().pid());
    }

    /** SIGTERM. */
    void terminate() throws IOException, InterruptedException {
        process().toHandle().destroy();
        Shell.await("the shutdown", () -> !process().isAlive());
    }

    /** SIGKILL. */
    void kill() {
        if (process != null) {
            process.destroyForcibly().onExit().join();
        }
    }

    @Override
    public void close() {
        kill();
    }
}
