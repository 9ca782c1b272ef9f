package hmsice.campaign;

import static java.nio.charset.StandardCharsets.UTF_8;

import hmsice.api.StateFile;
import hmsice.api.archive.Archive;
import hmsice.api.journal.JournalEntry;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The computer's clock jumps, while the product runs and while it is down. Only the product's process sees it. */
final class ClockTrial implements Trial {
    private static final List<Long> OFFSETS_S = List.of(3600L, -7200L, 400 * 86_400L, -3650 * 86_400L);
    private static final double RUN_S = 12;

    private static Optional<Path> library() {
        return Stream.of("x86_64", "aarch64")
                .map(machine -> Path.of("/usr/lib", machine + "-linux-gnu", "faketime/libfaketimeMT.so.1"))
                .filter(Files::exists)
                .findFirst();
    }

    @Override
    public Optional<String> lacking() {
        return library().isPresent() ? Optional.empty() : Optional.of("Debian's libfaketime");
    }

    @Override
    public void run(Vessel vessel) throws IOException, InterruptedException {
        Path setting = vessel.folder.resolve("faketime");
        set(setting, 0);
        vessel.product
                .environment()
                .putAll(Map.of(
                        "LD_PRELOAD", library().orElseThrow().toString(),
                        "FAKETIME_TIMESTAMP_FILE", setting.toString(),
                        "FAKETIME_CACHE_DURATION", "1",
                        "FAKETIME_DONT_FAKE_MONOTONIC", "1",
                        "FAKETIME_FORCE_MONOTONIC_FIX", "0",
                        "NO_FAKE_STAT", "1"));
        vessel.setOut();
        for (long offsetS : OFFSETS_S) {
            double fromS = vessel.nowS();
            set(setting, offsetS);
            Shell.sleep(RUN_S);
            vessel.expectAlert("clock", fromS, "after a jump to " + offsetS + " s");
        }
        vessel.findings.require(vessel.display().blind().isEmpty(), "a jump of the clock interrupted monitoring");
        for (long offsetS : OFFSETS_S) {
            vessel.product.kill();
            set(setting, offsetS);
            vessel.restart();
            Shell.sleep(RUN_S);
        }
        vessel.finish();
        List<Instant> starts = vessel.journal.of(Archive.SYSTEM_STARTED).stream()
                .map(JournalEntry::time)
                .toList();
        vessel.findings.require(starts.equals(starts.stream().sorted().toList()), "the record's time went back");
    }

    private static void set(Path setting, long offsetS) throws IOException {
        StateFile.replace(setting, String.format(Locale.ROOT, "%+d%n", offsetS).getBytes(UTF_8));
    }
}
