package hmsice.bus;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicLong;

/** Hands each message to the subscriptions of this process, and remembers the newest of each state. */
final class Switchboard {
    private final List<Inbox> inboxes = new CopyOnWriteArrayList<>();
    private final Map<String, Envelope> retained = new LinkedHashMap<>();
    private final AtomicLong lost = new AtomicLong();

    synchronized void add(Inbox inbox) {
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
