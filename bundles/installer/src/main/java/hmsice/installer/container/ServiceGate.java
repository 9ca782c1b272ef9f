package hmsice.installer.container;

import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceEvent;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.hooks.service.EventListenerHook;
import org.osgi.framework.hooks.service.FindHook;
import org.osgi.framework.hooks.service.ListenerHook.ListenerInfo;

/**
 * Stands between a plug-in's services and the platform. Each service is created here before anyone hears of it, so a
 * constructor that hangs holds up its own start and never the base's service tracking.
 */
final class ServiceGate implements EventListenerHook, FindHook {
    private final BundleContext context;
    private final Map<Bundle, Deployment> owners = new ConcurrentHashMap<>();

    ServiceGate(BundleContext context) {
        this.context = context;
    }

    void watch(Bundle bundle, Deployment owner) {
        owners.put(bundle, owner);
    }

    void forget(Bundle bundle) {
        owners.remove(bundle);
    }

    Optional<Deployment> ownerOf(@Nullable Bundle bundle) {
        return bundle == null ? Optional.empty() : Optional.ofNullable(owners.get(bundle));
    }

    @Override
    public void event(ServiceEvent event, Map<BundleContext, Collection<ListenerInfo>> listeners) {
        ServiceReference<?> service = event.getServiceReference();
        if (event.getType() == ServiceEvent.UNREGISTERING
                || ownerOf(service.getBundle()).isEmpty()) {
            return;
        }
        if (event.getType() == ServiceEvent.REGISTERED && context.getService(service) == null) {
            listeners.clear();
        }
        listeners.keySet().removeIf(listener -> hiddenFrom(listener, service));
    }

    @Override
    public void find(
            BundleContext asker, String name, String filter, boolean all, Collection<ServiceReference<?>> services) {
        services.removeIf(service -> hiddenFrom(asker, service));
    }

    private boolean hiddenFrom(BundleContext asker, ServiceReference<?> service) {
        return ownerOf(service.getBundle())
                .filter(owner -> owner.hiddenFrom(asker))
                .isPresent();
    }
}
