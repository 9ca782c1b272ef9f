package hmsice.bus;

import hmsice.api.BadInputException;
import hmsice.api.platform.Home;
import java.io.IOException;
import java.time.InstantSource;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;

/** Starts the bus with the home, or says in plain words why it cannot. */
@Component(service = {})
public final class BusComponent {
    private @Nullable BusHost host;

    @Activate
    public BusComponent(BundleContext context, @Reference Home home, @Reference InstantSource clock) {
        try {
            host = new BusHost(context, home, clock);
        } catch (IOException | BadInputException e) {
            home.refuseToStart("The bus cannot start: " + e.getMessage());
        }
    }

    @Deactivate
    public void stop() throws IOException {
        if (host != null) {
            host.stop();
        }
    }
}
