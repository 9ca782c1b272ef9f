package hmsice.planning;

import java.lang.management.ManagementFactory;

/** Prints the time that a million samples take, fits and plots included: first in a cold JVM, then twice more. */
public final class MillionSamples {
    private MillionSamples() {}

    public static void main(String[] arguments) {
        boolean bending = arguments.length > 0 && arguments[0].equals("bending");
        String words =
                (bending ? IceForceTest.S01 : IceForceTest.CRUSHING + "width=normal:3:0.02 ") + "samples=1000000";
        for (int run = 0; run < 3; run++) {
            long cpu = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
            long wall = System.nanoTime();
            double meanKn = Typed.run(bending ? Calculation.BENDING : Calculation.CRUSHING, words)
                    .horizontal()
                    .meanKn();
            System.out.printf(
                    "mean %.1f kN: %.2f s of CPU, %.2f s by the clock%n",
                    meanKn,
                    (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - cpu) / 1e9,
                    (System.nanoTime() - wall) / 1e9);
        }
    }
}
