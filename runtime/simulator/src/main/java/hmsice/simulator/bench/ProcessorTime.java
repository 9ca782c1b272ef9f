package hmsice.simulator.bench;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;

/** The processor time of this process, and of those of its threads that simulate or compile, as Linux counts it. */
record ProcessorTime(long atNanos, long wholeNanos, Map<Path, Long> simulatingNanos, Map<Path, Long> compilingNanos) {
    private static final Path THREADS = Path.of("/proc/self/task");

    /** Without the threads that simulate, and with the collector and the compiler. */
    record Use(double percentOfCore, double compilerPercentOfCore) {}

    static ProcessorTime now() throws IOException {
        long wholeNanos = ProcessHandle.current()
                .info()
                .totalCpuDuration()
                .orElseThrow(() -> new IOException("this system does not tell a process its processor time"))
                .toNanos();
        return new ProcessorTime(
                System.nanoTime(), wholeNanos, nanosByThread("hmsice-simulat"), nanosByThread("CompilerThre"));
    }

    Use since(ProcessorTime before) {
        double percentPerNano = 100.0 / (atNanos - before.atNanos);
        long ownNanos = wholeNanos - before.wholeNanos - rise(before.simulatingNanos, simulatingNanos);
        return new Use(ownNanos * percentPerNano, rise(before.compilingNanos, compilingNanos) * percentPerNano);
    }

    private static long rise(Map<Path, Long> before, Map<Path, Long> after) {
        return after.entrySet().stream()
                .mapToLong(thread -> thread.getValue() - before.getOrDefault(thread.getKey(), 0L))
                .sum();
    }

    private static Map<Path, Long> nanosByThread(String partOfName) throws IOException {
        Map<Path, Long> nanos = new HashMap<>();
        try (Stream<Path> threads = Files.list(THREADS)) {
            for (Path thread : threads.toList()) {
                if (read(thread.resolve("comm")).contains(partOfName)) {
                    String figures = read(thread.resolve("schedstat"));
                    if (figures.contains(" ")) {
                        nanos.put(thread, Long.parseLong(figures.substring(0, figures.indexOf(' '))));
                    }
                }
            }
        }
        return nanos;
    }

    /** Empty for a thread that has just ended, whose time then counts as the system's own. */
    private static String read(Path file) {
        try {
            return Files.readString(file, StandardCharsets.ISO_8859_1);
        } catch (IOException e) {
            return "";
        }
    }
}
