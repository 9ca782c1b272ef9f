package hmsice.polaris.passage;

import hmsice.api.Keyword;
import hmsice.api.monitor.Level;
import hmsice.rules.polaris.Rating.Status;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A time when POLARIS and the measured index told different stories (1.2.5). */
public record Disagreement(Kind kind, Instant from, Instant to, int rio, double peakIndex) {
    private static final double LIGHT_INDEX = 0.4;
    private static final double UNDER_WAY_KN = 1;
    private static final Duration MINUTE = Duration.ofMinutes(1);
    /** Warnings this close together are one event, and light loads must last this long to count. */
    private static final Duration RUN = Duration.ofMinutes(10);

    public enum Kind implements Keyword {
        /** The warning level was reached although the ship kept to POLARIS. */
        HULL_HEAVIER,
        /** Loads stayed light, under way in ice that POLARIS restricts. */
        HULL_LIGHTER
    }

    static List<Disagreement> in(List<Minute> minutes) {
        List<Disagreement> found = new ArrayList<>();
        for (Minute minute : minutes) {
            of(minute).ifPresent(next -> {
                int last = found.size() - 1;
                if (last >= 0 && found.get(last).runsInto(next)) {
                    found.set(last, found.get(last).through(next));
                } else {
                    found.add(next);
                }
            });
        }
        found.removeIf(
                each -> each.kind == Kind.HULL_LIGHTER && each.from.plus(RUN).isAfter(each.to));
        return found;
    }

    boolean standsAt(Instant now) {
        return now.isBefore(to.plus(kind == Kind.HULL_HEAVIER ? RUN : MINUTE.multipliedBy(2)));
    }

    private static Optional<Disagreement> of(Minute minute) {
        Integer rio = minute.rio();
        boolean keptTo = minute.status() == Status.NORMAL || minute.speedKn() <= minute.speedLimitKn();
        boolean heavier = keptTo && minute.peakIndex() >= Level.WARNING_INDEX;
        boolean lighter = minute.status() != Status.NORMAL
                && minute.whole()
                && minute.speedKn() >= UNDER_WAY_KN
                && minute.peakIndex() < LIGHT_INDEX;
        if (rio == null || !(heavier || lighter)) {
            return Optional.empty();
        }
        return Optional.of(new Disagreement(
                heavier ? Kind.HULL_HEAVIER : Kind.HULL_LIGHTER,
                minute.time().minus(MINUTE),
                minute.time(),
                rio,
                minute.peakIndex()));
    }

    private boolean runsInto(Disagreement next) {
        return kind == next.kind && next.from.isBefore(to.plus(kind == Kind.HULL_HEAVIER ? RUN : MINUTE.dividedBy(2)));
    }

    private Disagreement through(Disagreement next) {
        return new Disagreement(kind, from, next.to, Math.min(rio, next.rio), Math.max(peakIndex, next.peakIndex));
    }
}
