package hmsice.acquisition;

import hmsice.api.samples.Pace;

/**
 * Samples published that the base has not yet counted. The broker has no back-pressure, so a fast replay waits on this
 * instead of overrunning the base's queue, or the store's.
 */
final class Backlog {
    private static final long LIMIT_SAMPLES = 1_500_000;
    private static final long STALE_MICROS = 5 * Micros.SECOND;

    /** A base that counts nothing for this long has an empty queue. For a shorter time, it may only be held up. */
    private static final long EMPTY_AFTER_MICROS = 2 * Micros.SECOND;

    private Pace others = () -> false;
    private long samples;
    private long counted;
    private long heardMicros;
    private long risenMicros;

    synchronized void published(long count) {
        samples += count;
    }

    synchronized void baseHasCounted(long total, long nowMicros) {
        if (total > counted) {
            samples = Math.max(0, samples - (total - counted));
            risenMicros = nowMicros;
        } else if (total < counted || samples == 0 || nowMicros - risenMicros > EMPTY_AFTER_MICROS) {
            samples = 0;
            risenMicros = nowMicros;
        }
        counted = total;
        heardMicros = nowMicros;
    }

    synchronized void alsoWaitFor(Pace readers) {
        others = readers;
    }

    synchronized boolean full(long nowMicros) {
        return (samples > LIMIT_SAMPLES && nowMicros - heardMicros < STALE_MICROS) || others.behind();
    }
}
