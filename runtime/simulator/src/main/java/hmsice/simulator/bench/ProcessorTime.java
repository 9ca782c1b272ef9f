package hmsice.simulator.bench;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadInfo;
import java.lang.management.ThreadMXBean;

/** The processor time of this process, compiler and collector included, less that of the threads that simulate. */
record ProcessorTime(long atNanos, long usedNanos) {
    private static final String SIMULATING = "hmsice-simulat";

    static ProcessorTime now() throws IOException {
        long usedNanos = ProcessHandle.current()
                .info()
                .totalCpuDuration()
                .orElseThrow(() -> new IOException("this system does not tell a process its processor time"))
                .toNanos();
        ThreadMXBean threads = ManagementFactory.getThreadMXBean();
        for (ThreadInfo thread : threads.getThreadInfo(threads.getAllThreadIds())) {
            if (thread != null && thread.getThreadName().startsWith(SIMULATING)) {
                usedNanos -= Math.max(0, threads.getThreadCpuTime(thread.getThreadId()));
            }
        }
        return new ProcessorTime(System.nanoTime(), usedNanos);
    }

    double percentOfCoreSince(ProcessorTime before) {
        return 100.0 * (usedNanos - before.usedNanos) / (atNanos - before.atNanos);
    }
}
