package hmsice.campaign;

import hmsice.api.Threads;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.ScheduledExecutorService;

/** The home and the temporary folder on a small disk that fills up: while running, across a crash, and at a start. */
final class DiskTrial implements Trial {
    private static final double RUN_S = 15;
    private static final double FULL_S = 30;
    private static final double RECOVERY_S = 60;
    private static final String FAILING = "store/failing";

    @Override
    public Optional<String> lacking() {
        return System.getProperty("user.name").equals("root")
                ? Optional.empty()
                : Optional.of("root, to mount a tmpfs");
    }

    @Override
    public void run(Vessel vessel) throws IOException, InterruptedException {
        Shell.run("mount", "-t", "tmpfs", "-o", "size=160m", "tmpfs", vessel.home);
        try {
            vessel.product.addJavaOption("-Djava.io.tmpdir=" + Files.createDirectory(vessel.home.resolve("tmp")));
            vessel.setOut();
            Shell.sleep(RUN_S);
            whileFull(vessel, () -> {});
            whileFull(vessel, () -> {
                vessel.product.kill();
                // Nor may the start find room in what the last run left.
                Shell.run("rm", "-rf", vessel.home.resolve("run"));
                fill(vessel.home);
                vessel.restart();
            });
            vessel.finish();
            vessel.findings.require(
                    !vessel.display().showed(".*/damaged", 0, Double.MAX_VALUE), "a full disk damaged a file");
        } finally {
            vessel.product.kill();
            Shell.run("umount", vessel.home);
        }
    }

    private interface Event {
        void happen() throws IOException, InterruptedException;
    }

    private static void whileFull(Vessel vessel, Event event) throws IOException, InterruptedException {
        double fromS = vessel.nowS();
        ScheduledExecutorService filler =
                Threads.repeat("campaign filler", Duration.ofMillis(20), () -> fill(vessel.home));
        try {
            vessel.expectAlert(FAILING, fromS, "on a full disk");
            event.happen();
            Shell.sleep(FULL_S);
            vessel.findings.require(failing(vessel), "the alert ended while the disk was full");
        } finally {
            Threads.stop(filler);
        }
        Files.delete(vessel.home.resolve("filler"));
        vessel.findings.require(Shell.within(RECOVERY_S, () -> !failing(vessel)), "the record did not recover");
        Shell.sleep(RUN_S);
    }

    private static boolean failing(Vessel vessel) {
        return vessel.display().alerts().stream().anyMatch(alert -> alert.id().equals(FAILING));
    }

    private static void fill(Path disk) {
        byte[] zeros = new byte[1 << 16];
        try (OutputStream out =
                Files.newOutputStream(disk.resolve("filler"), StandardOpenOption.CREATE, StandardOpenOption.APPEND)) {
            while (true) {
                out.write(zeros);
            }
        } catch (IOException full) {
            // That is the aim.
        }
    }
}
