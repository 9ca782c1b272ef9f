package hmsice.tests.support;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import hmsice.api.Json;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** {@code hms-ice} as its own process, the way a user runs it. */
public final class Product implements AutoCloseable {
    public static final Duration PATIENCE = Duration.ofMinutes(2);

    private static final Pattern ADDRESS = Pattern.compile("https?://[\\w.:-]+/?");

    private final Process process;
    private final Path out;
    private final Path err;

    public record Result(int exitCode, String out, String err) {
        public JsonNode json() throws IOException {
            assertThat(out).as(err).isNotBlank();
            return Json.read(out.getBytes(UTF_8), JsonNode.class);
        }
    }

    private Product(List<String> command) throws IOException {
        out = Files.createTempFile("hms-ice-test", ".out");
        err = Files.createTempFile("hms-ice-test", ".err");
        process = new ProcessBuilder(command)
                .redirectOutput(out.toFile())
                .redirectError(err.toFile())
                .start();
        process.getOutputStream().close();
    }

    public static Product start(Object... arguments) throws IOException {
        return new Product(
                Stream.concat(Stream.of(Checkout.DISTRIBUTION.resolve("bin/hms-ice")), Arrays.stream(arguments))
                        .map(Object::toString)
                        .toList());
    }

    public static Result run(Object... arguments) throws Exception {
        try (Product product = start(arguments)) {
            return product.awaitExit();
        }
    }

    /** Waits until the display's address is printed. */
    public URI address() throws IOException {
        await().atMost(PATIENCE)
                .until(() -> !process.isAlive() || ADDRESS.matcher(out()).find());
        Matcher address = ADDRESS.matcher(out());
        assertThat(address.find()).as(err()).isTrue();
        return URI.create(address.group());
    }

    public String out() throws IOException {
        return Files.readString(out);
    }

    public String err() throws IOException {
        return Files.readString(err);
    }

    /** SIGTERM. */
    public Result terminate() throws Exception {
        process.destroy();
        return awaitExit();
    }

    /** SIGKILL. */
    public void kill() {
        process.destroyForcibly().onExit().join();
    }

    private Result awaitExit() throws Exception {
        assertThat(process.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS))
                .as("exits")
                .isTrue();
        return new Result(process.exitValue(), out(), err());
    }

    @Override
    public void close() throws IOException {
        kill();
        Files.delete(out);
        Files.delete(err);
    }
}
