package hmsice.campaign;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** After a crash, the databases or the state files are found cut short, zeroed or overwritten. */
final class DamageTrial implements Trial {
    private static final double RUN_S = 15;

    private enum Damage {
        TRUNCATED,
        ZEROED,
        RANDOM
    }

    @Override
    public void run(Vessel vessel) throws IOException, InterruptedException {
        vessel.setOut();
        Shell.sleep(RUN_S);
        int files = 0;
        for (Damage damage : Damage.values()) {
            files += damage(vessel, damage, "data/.*\\.mv\\.db", "store/damaged");
            files += damage(vessel, damage, "(state|iceload)/(?!.*-spare).*\\.json", "memory/damaged");
        }
        vessel.findings.note(files + " files damaged, in " + 2 * Damage.values().length + " rounds");
    }

    /** Returns how many files it damaged. */
    private static int damage(Vessel vessel, Damage damage, String paths, String alert)
            throws IOException, InterruptedException {
        vessel.product.kill();
        vessel.journal.read(vessel.home, vessel.folder);
        List<Path> files;
        try (Stream<Path> all = Files.walk(vessel.home)) {
            files = all.filter(file -> vessel.home.relativize(file).toString().matches(paths))
                    .sorted()
                    .toList();
        }
        for (Path file : files) {
            byte[] bytes = new byte[(int) Files.size(file)];
            if (damage == Damage.RANDOM) {
                new Random(vessel.random.nextLong()).nextBytes(bytes);
            }
            Files.write(
                    file,
                    damage == Damage.TRUNCATED ? Arrays.copyOf(Files.readAllBytes(file), bytes.length / 2) : bytes);
        }
        double fromS = vessel.nowS();
        vessel.restart();
        vessel.expectAlert(alert, fromS, "for " + paths + ", " + damage);
        Shell.sleep(RUN_S);
        vessel.findings.require(
                vessel.display().alerts().stream()
                        .noneMatch(shown -> shown.id().matches("store/failing|memory/unsaved")),
                "recording did not resume after " + paths + ", " + damage);
        return files.size();
    }
}
