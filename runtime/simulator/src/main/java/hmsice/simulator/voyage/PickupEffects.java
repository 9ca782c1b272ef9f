package hmsice.simulator.voyage;

import hmsice.simulator.ship.Pickup;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Sorts the world's effects by the pickup they name, so that a scan need not try each effect on each pickup. */
final class PickupEffects {
    private final World world;
    private final int pickups;
    private final Map<String, Set<Integer>> pickupsByTarget = new HashMap<>();

    private long revision = -1;
    private long second;
    private List<List<Effect>> sorted = List.of();

    PickupEffects(World world, List<Pickup> pickups) {
        this.world = world;
        this.pickups = pickups.size();
        for (int i = 0; i < pickups.size(); i++) {
            Pickup pickup = pickups.get(i);
            pickupsByTarget
                    .computeIfAbsent(pickup.name(), name -> new HashSet<>())
                    .add(i);
            if (pickup.site() != null) {
                pickupsByTarget
                        .computeIfAbsent(pickup.site().name(), name -> new HashSet<>())
                        .add(i);
            }
        }
    }

    /** For each pickup, the effects that may act on it at a moment of running time. */
    synchronized List<List<Effect>> around(double timeS) {
        long latest = world.effectsRevision();
        if (latest != revision || (long) timeS != second) {
            revision = latest;
            second = (long) timeS;
            sorted = new ArrayList<>(Collections.nCopies(pickups, List.of()));
            for (Effect effect : world.effectsDuring(second)) {
                for (int pickup : pickupsByTarget.getOrDefault(effect.target(), Set.of())) {
                    List<Effect> own = new ArrayList<>(sorted.get(pickup));
                    own.add(effect);
                    sorted.set(pickup, own);
                }
            }
        }
        return sorted;
    }
}
