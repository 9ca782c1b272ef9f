package hmsice.campaign;

import java.io.IOException;
import java.util.List;

/** The whole process stands still, as a virtual machine may: briefly, and for longer than the instruments can buffer. */
final class FreezeTrial implements Trial {
    private static final List<Integer> FREEZES_S = List.of(1, 3, 6, 15, 45);

    @Override
    public void run(Vessel vessel) throws IOException, InterruptedException {
        vessel.setOut();
        for (int seconds : FREEZES_S) {
            Shell.sleep(vessel.random.nextDouble(12, 15));
            vessel.product.signal("STOP");
            Shell.sleep(seconds);
            double thawedS = vessel.nowS();
            vessel.product.signal("CONT");
            vessel.awaitReadings();
            if (seconds > 2) {
                vessel.expectAlert("watchdog", thawedS, "after a freeze of " + seconds + " s");
            }
        }
    }
}
