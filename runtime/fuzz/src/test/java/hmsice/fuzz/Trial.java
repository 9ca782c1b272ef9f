package hmsice.fuzz;

import hmsice.api.Threads;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;

/**
 * Runs inputs through targets, in a process of its own, and keeps those that fail. An input's time is counted as
 * processor time, so that a busy machine makes no false hang.
 */
final class Trial {
    static final int HUNG = 70;
    private static final Duration LONGEST_INPUT = Duration.ofSeconds(10);
    private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();

    private record Subject(Target target, Workplace place, AtomicLong runs, AtomicLong accepted, Set<String> kinds) {
        /** One input for each kind of failure at each place in our code. */
        void keep(byte[] input, Throwable failure) {
            if (kinds.add(kind(failure))) {
                place.keep(kind(failure), input, failure);
            }
        }
    }

    private record Running(Subject subject, byte[] input, Thread thread, long fromCpuNanos) {}

    private final List<Subject> subjects;
    private volatile Running running;

    /** @param names joined by commas */
    Trial(String names) {
        subjects = Arrays.stream(names.split(",", -1))
                .map(name -> new Subject(
                        Targets.named(name),
                        new Workplace(name),
                        new AtomicLong(),
                        new AtomicLong(),
                        ConcurrentHashMap.newKeySet()))
                .toList();
        Threads.repeat("trial", Duration.ofSeconds(2), this::watch);
    }

    static String kind(Throwable failure) {
        return failure.getClass().getSimpleName()
                + Arrays.stream(failure.getStackTrace())
                        .filter(frame -> frame.getClassName().startsWith("hmsice.")
                                && !frame.getMethodName().equals("require"))
                        .findFirst()
                        .map(frame -> "-" + frame.getFileName().replace(".java", "-") + frame.getLineNumber())
                        .orElse("");
    }

    /** Any number picks one of the targets. */
    void run(int number, byte[] input) {
        Subject subject = subjects.get(Math.floorMod(number, subjects.size()));
        running = new Running(subject, input, Thread.currentThread(), THREADS.getCurrentThreadCpuTime());
        subject.runs().incrementAndGet();
        try {
            subject.accepted()
                    .addAndGet(subject.target().run(input, subject.place().scratch()) ? 1 : 0);
        } catch (Exception | AssertionError | VirtualMachineError e) {
            subject.keep(input, e);
        }
        running = null;
    }

    /** The lines that {@link FuzzParsers} reads. */
    void report() {
        System.err.println(subjects.stream()
                .map(each -> "\ntrial " + each.target().name() + ": " + each.runs() + " run, " + each.accepted()
                        + " accepted")
                .collect(Collectors.joining()));
    }

    private void watch() {
        Running now = running;
        if (now != null
                && THREADS.getThreadCpuTime(now.thread().getId()) - now.fromCpuNanos() > LONGEST_INPUT.toNanos()) {
            Exception hang = new TimeoutException("one input took over " + LONGEST_INPUT.toSeconds() + " s");
            hang.setStackTrace(now.thread().getStackTrace());
            now.subject().keep(now.input(), hang);
            report();
            Runtime.getRuntime().halt(HUNG);
        }
    }
}
