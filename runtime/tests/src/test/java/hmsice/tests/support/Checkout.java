package hmsice.tests.support;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;

/** Where the tests find the built product and the optional real recordings. */
public final class Checkout {
    public static final Path ROOT = Path.of(System.getProperty("hmsice.checkout"));
    public static final Path DISTRIBUTION = ROOT.resolve("runtime/dist/target/hms-ice");

    private Checkout() {}

    /** A real public file; the test is skipped, saying so, where that folder is absent. */
    public static Path realData(String name) {
        Path file = ROOT.resolveSibling("shared/data").resolve(name);
        org.junit.Assume.assumeTrue("skipped: the real recordings are not beside the checkout", Files.exists(file));
        return file;
    }

    public static int freePort() throws IOException {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        }
    }
}
