package hmsice.bus;

import hmsice.api.bus.Topics;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicLong;

/** Hands each message to the subscriptions of this process, and remembers the newest of each state. */
final class Switchboard {
    private static final String CONDITIONS = Topics.CONDITION.name();
    private static final int MOST_EARLY = 100;

    private final List<Inbox> inboxes = new CopyOnWriteArrayList<>();
    private final Map<String, Envelope> retained = new LinkedHashMap<>();
    private final AtomicLong lost = new AtomicLong();

    /** Bundles start in any order, and some tell of a fault only once. Those wait here for the base. */
    private final List<Envelope> earlyConditions = new ArrayList<>();

    private boolean conditionsAreHeard;

    synchronized void add(Inbox inbox) {
        if (inbox.isOnlyFor(CONDITIONS)) {
            conditionsAreHeard = true;
            earlyConditions.forEach(inbox::add);
            earlyConditions.clear();
        }
        repeatStates(inbox);
        inboxes.add(inbox);
    }

    synchronized void repeatStates(Inbox inbox) {
        retained.values().stream()
                .filter(state -> inbox.wants(state.topic().split("/", -1)))
                .forEach(inbox::add);
    }

    void remove(Inbox inbox) {
        inboxes.remove(inbox);
    }

    synchronized void dispatch(Envelope envelope) {
        if (envelope.payload().length == 0) {
            retained.remove(envelope.topic());
        } else if (envelope.isState() && envelope.equals(retained.put(envelope.topic(), envelope))) {
            // The very same payload, sent again for a broker that had forgotten it. It must not look fresh here.
            return;
        }
        if (!conditionsAreHeard && envelope.topic().equals(CONDITIONS) && earlyConditions.size() < MOST_EARLY) {
            earlyConditions.add(envelope);
        }
        String[] levels = envelope.topic().split("/", -1);
        for (Inbox inbox : inboxes) {
            if (inbox.wants(levels)) {
                lost.addAndGet(inbox.add(envelope));
            }
        }
    }

    void countLoss() {
        lost.incrementAndGet();
    }

    long lostMessages() {
        return lost.get();
    }
}
