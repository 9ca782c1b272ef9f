package hmsice.nmea.sentence;

import java.util.EnumMap;
import java.util.Map;

/** Counts what became of everything an input sent. */
public final class Tally {
    enum Outcome {
        USED,
        /** A known sentence with nothing valid in it, such as a void fix. */
        VOID,
        UNKNOWN,
        /** A wrong checksum, or cut short. */
        DAMAGED,
        NOT_NMEA
    }

    public record Counts(long used, long withoutData, long unknown, long damaged, long notNmea) {
        public long sound() {
            return used + withoutData + unknown;
        }
    }

    private final Map<Outcome, Long> counts = new EnumMap<>(Outcome.class);

    synchronized void count(Outcome outcome) {
        counts.merge(outcome, 1L, Long::sum);
    }

    public synchronized Counts counts() {
        return new Counts(
                of(Outcome.USED), of(Outcome.VOID), of(Outcome.UNKNOWN), of(Outcome.DAMAGED), of(Outcome.NOT_NMEA));
    }

    private long of(Outcome outcome) {
        return counts.getOrDefault(outcome, 0L);
    }
}
