package hmsice.acquisition;

/**
 * Samples published that the base has not yet counted. The broker has no back-pressure, so a fast replay waits on this
 * instead of overrunning the base's queue.
 */
final class Backlog {
    private static final long LIMIT_SAMPLES = 1_500_000;
    private static final long STALE_MICROS = 5 * Micros.SECOND;

    private long samples;
    private long counted;
    private long heardMicros;

    synchronized void published(long count) {
        samples += count;
    }

    synchronized void baseHasCounted(long total, long nowMicros) {
        // A base that has counted nothing new has an empty queue, or has started again.
        samples = total > counted ? Math.max(0, samples - (total - counted)) : 0;
        counted = total;
        heardMicros = nowMicros;
    }

    synchronized boolean full(long nowMicros) {
        return samples > LIMIT_SAMPLES && nowMicros - heardMicros < STALE_MICROS;
    }
}
