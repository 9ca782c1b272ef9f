package hmsice.campaign;

import java.io.IOException;

/** Twenty displays at once, each of which must show every alarm. */
final class DisplaysTrial implements Trial {
    private static final int DISPLAYS = 20;
    private static final double RUN_S = 120;

    @Override
    public void run(Vessel vessel) throws IOException, InterruptedException {
        vessel.setOut();
        for (int display = 1; display < DISPLAYS; display++) {
            vessel.addDisplay();
        }
        Shell.sleep(RUN_S);
        vessel.findings.require(vessel.display().blind().isEmpty(), "the displays interrupted monitoring");
    }
}
