package hmsice.source.replay;

import hmsice.api.bus.Bus;
import hmsice.api.bus.Topics;
import hmsice.api.driver.Driver;
import hmsice.api.driver.Instrument;
import hmsice.api.monitor.Passage;
import hmsice.api.ship.Settings;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;

/** The driver {@code replay}. It needs the bus only to play, so that {@code check} can use it offline. */
@Component
public final class ReplayDriver implements Driver {
    private final Passages passages = new Passages();
    private final Map<Bus, Bus.Subscription> subscriptions = new ConcurrentHashMap<>();

    @Reference(cardinality = ReferenceCardinality.OPTIONAL, policy = ReferencePolicy.DYNAMIC)
    void bindBus(Bus bus) {
        subscriptions.put(bus, bus.subscribe(Topics.PASSAGE, passages::update));
    }

    void unbindBus(Bus bus) {
        Bus.Subscription subscription = subscriptions.remove(bus);
        if (subscription != null) {
            subscription.close();
        }
        if (subscriptions.isEmpty()) {
            passages.update(Passage.NONE);
        }
    }

    @Override
    public String id() {
        return "replay";
    }

    @Override
    public Instrument configure(Settings settings) {
        return Replay.configure(settings, passages);
    }
}
