package hmsice.installer;

import hmsice.api.bus.Bus;
import hmsice.api.platform.Control;
import hmsice.api.platform.Home;
import hmsice.api.platform.Platform;
import hmsice.api.web.WebModule;
import hmsice.installer.container.Container;
import hmsice.installer.control.FeatureHandler;
import hmsice.installer.control.FeatureWeb;
import hmsice.installer.manage.Base;
import hmsice.installer.manage.FeatureManager;
import java.time.InstantSource;
import java.util.List;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceRegistration;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.runtime.ServiceComponentRuntime;

/** Starts and stops the installer with the home. Its work is done on other threads, so it never delays the base. */
@Component(service = {})
public final class Installer {
    private final Container container;
    private final FeatureManager manager;
    private final List<ServiceRegistration<?>> services;

    @Activate
    public Installer(
            BundleContext context,
            @Reference Home home,
            @Reference Platform platform,
            @Reference ServiceComponentRuntime scr,
            @Reference Bus bus,
            @Reference InstantSource clock) {
        container = new Container(context, scr);
        manager = new FeatureManager(home, platform.distribution(), container, new Base(context), bus, clock);
        services = List.of(
                context.registerService(Control.Handler.class, new FeatureHandler(manager), null),
                context.registerService(WebModule.class, new FeatureWeb(manager), null));
    }

    @Deactivate
    void stop() {
        services.forEach(ServiceRegistration::unregister);
        manager.close();
        container.close();
    }
}
