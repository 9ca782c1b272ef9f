package hmsice.campaign;

import hmsice.api.archive.Archive;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** {@code kill -9}, one time in three while the product is still starting. */
record KillTrial(int kills) implements Trial {
    private static final double LONGEST_RUN_S = 12;

    private record Start(double atS, double shownS) {}

    @Override
    public void run(Vessel vessel) throws IOException, InterruptedException {
        vessel.setOut();
        List<Start> starts = new ArrayList<>();
        for (int kill = 1; kill <= kills; kill++) {
            vessel.product.kill();
            double atS = vessel.nowS();
            double share = vessel.random.nextDouble();
            boolean cutShort = vessel.random.nextInt(3) == 0 && kill < kills && !starts.isEmpty();
            if (cutShort) {
                vessel.product.start();
                Start last = starts.get(starts.size() - 1);
                Shell.sleep(share * (last.shownS() - last.atS()));
            } else {
                vessel.restart();
                starts.add(new Start(atS, vessel.nowS()));
                vessel.expectAlert("downtime", atS, "after kill " + kill);
                Shell.sleep(share * LONGEST_RUN_S);
            }
        }
        vessel.finish();
        vessel.findings.require(
                !vessel.display().showed("(store|memory)/(damaged|lost)", 0, Double.MAX_VALUE),
                "a kill damaged a file");
        vessel.findings.note(kills - starts.size() + " of " + kills + " kills fell in start-up");
        vessel.findings.note("process start to samples of every instrument: "
                + Findings.medianAndWorst(starts.stream()
                        .flatMap(start -> untilSamplesS(vessel, start).stream())
                        .toList()));
        vessel.findings.note("process start to every point on the display: "
                + Findings.medianAndWorst(starts.stream()
                        .map(start -> start.shownS() - start.atS())
                        .toList()));
    }

    /** By the end of the last gap that the start closed; empty if the next kill kept those from the disk. */
    private static Optional<Double> untilSamplesS(Vessel vessel, Start start) {
        double fromS = vessel.display().productS(start.atS(), true);
        return vessel.journal.of(Archive.GAP).stream()
                .map(gap -> StoredJournal.seconds(gap, "to") - fromS)
                .filter(afterS -> afterS > 0 && afterS <= start.shownS() - start.atS())
                .max(Comparator.naturalOrder());
    }
}
