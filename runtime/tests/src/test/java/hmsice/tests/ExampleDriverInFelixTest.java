package hmsice.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import hmsice.api.bus.Topics;
import hmsice.api.driver.Driver;
import hmsice.api.driver.InstrumentStatus;
import hmsice.api.samples.Gap;
import hmsice.api.samples.SampleBlock;
import hmsice.tests.support.Checkout;
import hmsice.tests.support.InFelix;
import hmsice.tests.support.Product;
import hmsice.tests.support.TestShip;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.spi.ToolProvider;
import org.junit.Test;

/** Compiles the listing in docs/writing-a-driver.md, and reads an instrument with it. */
public class ExampleDriverInFelixTest extends InFelix {
    private Path compileListing() throws IOException {
        String page = Files.readString(Checkout.ROOT.resolve("docs/writing-a-driver.md"));
        int start = page.indexOf("```java") + "```java".length();
        Path folder = temporary.newFolder().toPath();
        Path source =
                Files.writeString(folder.resolve("LineDriver.java"), page.substring(start, page.indexOf("```", start)));
        int exitCode = ToolProvider.findFirst("javac")
                .orElseThrow()
                .run(
                        System.out,
                        System.err,
                        "-proc:none",
                        "-cp",
                        System.getProperty("java.class.path"),
                        "-d",
                        folder.toString(),
                        source.toString());
        assertThat(exitCode).isZero();
        return folder;
    }

    @Test
    public void theDocumentedDriverDeliversScansAndCountsAGap() throws Exception {
        URL[] classes = {compileListing().toUri().toURL()};
        try (URLClassLoader loader = new URLClassLoader(classes, Driver.class.getClassLoader());
                ServerSocket meter = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            Path home = temporary.newFolder().toPath();
            TestShip.write(
                    home,
                    "instruments:\n  - {id: bow, driver: line, host: '%s', port: %d, channel: A}\n"
                            .formatted(meter.getInetAddress().getHostAddress(), meter.getLocalPort()));
            run(home);
            List<SampleBlock> blocks = collect(Topics.SAMPLES.of("bow"));
            List<Gap> gaps = collect(Topics.GAP);
            List<InstrumentStatus> statuses = collect(Topics.INSTRUMENT.of("bow"));
            await().atMost(Product.PATIENCE).until(() -> !statuses.isEmpty());
            context.registerService(
                    Driver.class,
                    loader.loadClass("example.LineDriver")
                            .asSubclass(Driver.class)
                            .getConstructor()
                            .newInstance(),
                    null);

            meter.setSoTimeout((int) Product.PATIENCE.toMillis());
            try (Socket client = meter.accept()) {
                client.getOutputStream().write("1042 -17.5\n1046 3\n#?\n".getBytes(UTF_8));
                await().atMost(Product.PATIENCE)
                        .until(() -> blocks.size() == 2
                                && !gaps.isEmpty()
                                && statuses.stream()
                                        .anyMatch(status -> status.state() == InstrumentStatus.State.FAULT));
            }
            assertThat(blocks).extracting(block -> block.values()[0][0]).containsExactly(-17.5f, 3f);
            assertThat(gaps.get(0).scans()).isEqualTo(3);
        }
    }
}
