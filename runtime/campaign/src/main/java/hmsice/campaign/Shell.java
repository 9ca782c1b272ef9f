package hmsice.campaign;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.Arrays;
import java.util.function.BooleanSupplier;

/** Other programs, and waiting. */
final class Shell {
    private static final long PATIENCE_S = 180;
    private static final double POLL_S = 0.02;

    private Shell() {}

    static ProcessBuilder command(Object... words) {
        return new ProcessBuilder(Arrays.stream(words).map(Object::toString).toList()).redirectErrorStream(true);
    }

    /** Returns what it printed. It must succeed. */
    static String run(Object... words) throws IOException, InterruptedException {
        Process process = command(words).start();
        process.getOutputStream().close();
        String printed = new String(process.getInputStream().readAllBytes(), UTF_8);
        if (process.waitFor() != 0) {
            throw new IOException(Arrays.toString(words) + " failed: " + printed.strip());
        }
        return printed;
    }

    static void sleep(double seconds) throws InterruptedException {
        Thread.sleep(Math.round(Math.max(0, seconds) * 1000));
    }

    static void await(String what, BooleanSupplier done) throws IOException, InterruptedException {
        if (!within(PATIENCE_S, done)) {
            throw new IOException("waited " + PATIENCE_S + " s in vain for " + what);
        }
    }

    static boolean within(double seconds, BooleanSupplier done) throws InterruptedException {
        long startNanos = System.nanoTime();
        while (!done.getAsBoolean()) {
            if (System.nanoTime() - startNanos > seconds * 1e9) {
                return false;
            }
            sleep(POLL_S);
        }
        return true;
    }

    static int freePort() throws IOException {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        }
    }
}
