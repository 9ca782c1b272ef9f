package hmsice.bridge.server;

import hmsice.api.BadInputException;
import hmsice.api.Threads;
import hmsice.api.journal.Journal;
import hmsice.api.platform.Display;
import hmsice.api.platform.Home;
import hmsice.api.web.Reply;
import hmsice.api.web.Role;
import hmsice.bridge.accounts.Accounts;
import hmsice.bridge.live.StateBoard;
import hmsice.bridge.server.Endpoint.Open;
import jakarta.servlet.Servlet;
import java.io.IOException;
import java.net.URI;
import java.nio.file.NoSuchFileException;
import java.security.GeneralSecurityException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceRegistration;
import org.osgi.service.cm.Configuration;
import org.osgi.service.cm.ConfigurationAdmin;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Has Felix HTTP's Jetty serve the dispatcher, and registers the {@link Display} once it answers. */
@Component(immediate = true)
public final class WebServer {
    private static final Logger LOG = LoggerFactory.getLogger(WebServer.class);
    private static final String JETTY_PID = "org.apache.felix.http";
    private static final long PROBE_PERIOD_MS = 50;

    private final BundleContext context;
    private final Home home;
    private final WebModules modules;
    private final Sessions sessions;
    private final EventStreams events;
    private final List<Endpoint> own = new ArrayList<>();
    private final CountDownLatch stopping = new CountDownLatch(1);
    private final Thread server;

    @Reference(cardinality = ReferenceCardinality.OPTIONAL)
    private volatile @Nullable Journal journal;

    @Activate
    public WebServer(
            BundleContext context,
            @Reference Home home,
            @Reference ConfigurationAdmin configurations,
            @Reference Accounts accounts,
            @Reference StateBoard board,
            @Reference WebModules modules) {
        this.context = context;
        this.home = home;
        this.modules = modules;
        this.sessions = new Sessions(accounts, home.launch().demo());
        this.events = new EventStreams(board, modules, sessions);
        // Before the static files, whose pattern also fits /metrics.
        own.addAll(new Probes(home, board, () -> journal != null).endpoints());
        own.add(new OpenApi(context).endpoint());
        own.addAll(new StaticFiles(context.getBundle()).endpoints());
        own.addAll(sessions.endpoints());
        own.add(events.endpoint());
        own.add(Endpoint.get(
                "/api/ship", Role.BRIDGE, Open.NOBODY, (call, exchange) -> exchange.send(Reply.json(home.ship()))));
        own.add(Endpoint.get(
                "/api/routes",
                Role.TECHNICIAN,
                Open.NOBODY,
                (call, exchange) ->
                        exchange.send(Reply.json(Map.of("routes", endpoints().toList())))));
        // Making a certificate takes seconds, and monitoring must not wait for it.
        server = Threads.start("web", () -> run(configurations));
    }

    @Deactivate
    void stop() {
        events.close();
        stopping.countDown();
        Threads.join(server);
    }

    private Stream<Endpoint> endpoints() {
        return Stream.concat(own.stream(), modules.endpoints());
    }

    private void run(ConfigurationAdmin configurations) {
        try {
            WebSettings settings = WebSettings.of(home.ship());
            Listener listener =
                    new Listener(home, settings, context.getDataFile("").toPath());
            Configuration jetty = configurations.getConfiguration(JETTY_PID, "?");
            ServiceRegistration<?> servlet = context.registerService(
                    Servlet.class,
                    new Dispatcher(settings, sessions, this::endpoints),
                    FrameworkUtil.asDictionary(Map.of("osgi.http.whiteboard.servlet.pattern", "/*")));
            try {
                jetty.update(FrameworkUtil.asDictionary(listener.jetty()));
                serve(listener);
            } finally {
                servlet.unregister();
                jetty.delete();
            }
        } catch (BadInputException e) {
            e.problems().forEach(home::refuseToStart);
        } catch (NoSuchFileException e) {
            home.refuseToStart(
                    e.getMessage() + ": no such file; check web.certificate and web.private_key in the ship file");
        } catch (GeneralSecurityException e) {
            home.refuseToStart(
                    "The certificate or its key cannot be used: " + e.getMessage() + ". Both must be PEM files.");
        } catch (IOException e) {
            home.refuseToStart("The web server cannot start: " + e);
        } catch (InterruptedException e) {
            LOG.warn("The web server was interrupted");
        }
    }

    private void serve(Listener listener) throws InterruptedException {
        URI address = listener.address();
        while (!listener.answers()) {
            if (stopping.await(PROBE_PERIOD_MS, TimeUnit.MILLISECONDS)) {
                return;
            }
        }
        ServiceRegistration<?> display = context.registerService(Display.class, (Display) () -> address, null);
        try {
            stopping.await();
        } finally {
            display.unregister();
        }
    }
}
