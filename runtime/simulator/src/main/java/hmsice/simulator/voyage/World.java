package hmsice.simulator.voyage;

import hmsice.simulator.ship.Impact;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicLong;

/** What the simulated instruments share: the time, the voyage under way, and the effects that have been ordered. */
public final class World {
    /** Open water after every start, so that a zero is clean and a restart is not mistaken for a load. */
    private static final int OPEN_WATER_S = 5;
    /** An instrument that has fallen behind still needs the effects of the scans it owes. */
    private static final double KEPT_S = 60;

    private static final double BROKEN_FROM_S = 40;
    private static final double BROKEN_FOR_S = 50;
    private static final String BROKEN_CHANNEL = "S286-frame";

    /** The stretch of the voyage in which impacts begin. */
    private record Ice(double fromS, double untilS) {}

    private final Voyage voyage;
    private final double resumedAtS;
    private final long startNanos = System.nanoTime();
    private final List<Effect> effects = new CopyOnWriteArrayList<>();
    private final AtomicLong effectsRevision = new AtomicLong();
    private volatile double sailedS = Double.POSITIVE_INFINITY;
    private volatile Ice ice = new Ice(0, 0);

    /** The ship lies still, {@code resumedAtS} into its voyage, until it sails. */
    public World(Voyage voyage, double resumedAtS) {
        this.voyage = voyage;
        this.resumedAtS = resumedAtS;
    }

    /** Running time: seconds since the simulator started. */
    public double nowS() {
        return (System.nanoTime() - startNanos) / 1e9;
    }

    public void sail() {
        sailedS = nowS();
        beInIce(true);
        double untilBreakS = BROKEN_FROM_S - resumedAtS;
        if (untilBreakS > 0) {
            add(new Effect(Effect.Kind.BROKEN, BROKEN_CHANNEL, 0, sailedS + untilBreakS, BROKEN_FOR_S));
        }
    }

    /** Enters the ice after some open water, or leaves it. */
    public synchronized void beInIce(boolean wanted) {
        double nowS = voyageS(nowS());
        if (wanted != Double.isInfinite(ice.untilS())) {
            ice = wanted ? new Ice(nowS + OPEN_WATER_S, Double.POSITIVE_INFINITY) : new Ice(ice.fromS(), nowS);
        }
    }

    /** How far into the voyage a moment of running time is. */
    public double voyageS(double runningS) {
        return resumedAtS + Math.max(0, runningS - sailedS);
    }

    public void add(Effect effect) {
        double keptFromS = nowS() - KEPT_S;
        effects.removeIf(each -> each.over(keptFromS));
        effects.add(effect);
        effectsRevision.incrementAndGet();
    }

    /** Ends all that was ordered for a channel. */
    public void mend(String target) {
        effects.removeIf(each -> each.target().equals(target));
        effectsRevision.incrementAndGet();
    }

    /** Grows once the effects have changed. */
    long effectsRevision() {
        return effectsRevision.get();
    }

    /** The effects that may act during one second of running time. */
    List<Effect> effectsDuring(long second) {
        return effects.stream()
                .filter(each -> each.fromS() < second + 1 && !each.over((double) second))
                .toList();
    }

    Conditions conditions(double voyageS) {
        return voyage.conditions(voyageS);
    }

    /** The impacts that may act during one second of the voyage. */
    List<Impact> impactsDuring(long second) {
        List<Impact> impacts = new ArrayList<>();
        for (long begun = second - Voyage.LONGEST_IMPACT_S; begun <= second; begun++) {
            if (begun >= ice.fromS() && begun < ice.untilS()) {
                impacts.addAll(voyage.impacts(begun));
            }
        }
        if (ice.untilS() > second && ice.untilS() > ice.fromS()) {
            impacts.addAll(voyage.squeezes(second));
        }
        return impacts;
    }
}
