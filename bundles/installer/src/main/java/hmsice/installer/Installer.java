package hmsice.installer;

import hmsice.api.bus.Bus;
import hmsice.api.platform.Home;
import hmsice.api.platform.Platform;
import hmsice.api.web.WebModule;
import hmsice.installer.container.Container;
import hmsice.installer.control.ControlSocket;
import hmsice.installer.control.FeatureWeb;
import hmsice.installer.manage.Base;
import hmsice.installer.manage.FeatureManager;
import java.io.IOException;
import java.time.InstantSource;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceRegistration;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.runtime.ServiceComponentRuntime;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Starts and stops the installer with the home. Its work is done on other threads, so it never delays the base. */
@Component(service = {})
public final class Installer {
    private static final Logger LOG = LoggerFactory.getLogger(Installer.class);

    private final Container container;
    private final FeatureManager manager;
    private final ServiceRegistration<WebModule> web;
    private final @Nullable ControlSocket control;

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
        control = listen(home, manager);
        web = context.registerService(WebModule.class, new FeatureWeb(manager), null);
    }

    private static @Nullable ControlSocket listen(Home home, FeatureManager manager) {
        try {
            return new ControlSocket(home.folder(), manager::submit);
        } catch (IOException | UnsupportedOperationException e) {
            LOG.error("The feature command cannot reach this system; use the Features page. {}", e.toString());
            return null;
        }
    }

    @Deactivate
    void stop() throws IOException {
        try (container;
                manager;
                control) {
            web.unregister();
        }
    }
}
