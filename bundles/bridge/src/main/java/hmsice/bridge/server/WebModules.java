package hmsice.bridge.server;

import com.fasterxml.jackson.annotation.JsonIgnore;
import hmsice.api.Sha256;
import hmsice.api.Text;
import hmsice.api.bus.Bus;
import hmsice.api.bus.Topics;
import hmsice.api.journal.JournalEntry;
import hmsice.api.plugin.PluginGuard;
import hmsice.api.web.Panel;
import hmsice.api.web.Reply;
import hmsice.api.web.Request;
import hmsice.api.web.Role;
import hmsice.api.web.Route;
import hmsice.api.web.WebModule;
import hmsice.bridge.accounts.Caller;
import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.time.Duration;
import java.time.InstantSource;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.ServiceReference;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;

/** The routes and panels of every {@link WebModule} service, as they come and go. */
@Component(service = WebModules.class, immediate = true)
public final class WebModules {
    private static final Duration PLUGIN_PATIENCE = Duration.ofSeconds(10);
    private static final Text CUT_OFF =
            new Text("The plug-in behind this has failed and was cut off.", "相关插件发生故障，已被隔离。");

    /** A panel as the browser is told of it. The address of its script changes with the script. */
    record Offered(
            String id,
            Panel.Slot slot,
            Panel.Group group,
            Text title,
            String url,
            @JsonIgnore Role role) {}

    private record Loaded(boolean plugin, long order, List<Endpoint> endpoints, List<Offered> panels) {}

    private final Bus bus;
    private final InstantSource clock;
    private final Bundle bridge;
    private final PluginGuard guard;
    private final Map<ServiceReference<WebModule>, Loaded> modules = new ConcurrentHashMap<>();

    @Activate
    public WebModules(BundleContext context, @Reference Bus bus, @Reference InstantSource clock) {
        this.bus = bus;
        this.clock = clock;
        this.bridge = context.getBundle();
        this.guard = new PluginGuard(PLUGIN_PATIENCE, fault -> bus.publish(Topics.PLUGIN_FAULT, fault));
    }

    @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
    void addModule(WebModule module, ServiceReference<WebModule> service) throws IOException {
        Bundle bundle = service.getBundle();
        if (isPlugin(bundle)) {
            guard.call(module, "listing its routes and panels", () -> load(module, service, bundle))
                    .ifPresent(loaded -> modules.put(service, loaded));
        } else {
            modules.put(service, load(module, service, bundle));
        }
    }

    void removeModule(ServiceReference<WebModule> service) {
        modules.remove(service);
    }

    /** The platform's come first, so that no plug-in can take one of its paths. */
    Stream<Endpoint> endpoints() {
        return inOrder().flatMap(module -> module.endpoints().stream());
    }

    List<Offered> panels(Caller caller) {
        Set<String> ids = new HashSet<>();
        return inOrder()
                .flatMap(module -> module.panels().stream())
                .filter(panel -> ids.add(panel.id()) && caller.has(panel.role()))
                .toList();
    }

    private Stream<Loaded> inOrder() {
        return modules.values().stream()
                .sorted(Comparator.comparing(Loaded::plugin).thenComparingLong(Loaded::order));
    }

    /** The platform is the bundles installed from the same folder as this one. */
    private boolean isPlugin(Bundle bundle) {
        return !folderOf(bundle).equals(folderOf(bridge));
    }

    private static String folderOf(Bundle bundle) {
        return bundle.getLocation().substring(0, bundle.getLocation().lastIndexOf('/') + 1);
    }

    private Loaded load(WebModule module, ServiceReference<WebModule> service, Bundle bundle) throws IOException {
        List<Endpoint> endpoints = new ArrayList<>();
        for (Route route : module.routes()) {
            if (!route.path().startsWith("/api/")) {
                throw new IllegalArgumentException("the route " + route.path() + " does not begin with /api/");
            }
            Route.Handler handler = isPlugin(bundle) ? guarded(route, module, service) : route.handler();
            // The bridge's own routes journal what they change in their own words.
            boolean journalled = !route.method().equals("GET") && !bundle.equals(bridge);
            endpoints.add(endpoint(route, journalled ? journalled(route, handler) : handler));
        }
        // Where both fit, /api/x/list wins over /api/x/{id}.
        endpoints.sort(Comparator.comparing(endpoint -> endpoint.path().contains("{")));
        List<Offered> panels = new ArrayList<>();
        for (Panel panel : module.panels()) {
            Reply script =
                    StaticFiles.read(bundle, panel.script()).orElseThrow(() -> new NoSuchFileException(panel.script()));
            String path = "/api/panels/" + Sha256.of(script.body()).substring(0, 20) + ".js";
            endpoints.add(endpoint(Route.get(path, panel.role(), request -> script), request -> script));
            panels.add(new Offered(panel.id(), panel.slot(), panel.group(), panel.title(), path, panel.role()));
        }
        return new Loaded(isPlugin(bundle), (Long) service.getProperty(Constants.SERVICE_ID), endpoints, panels);
    }

    private static Endpoint endpoint(Route route, Route.Handler handler) {
        return new Endpoint(
                route.method(),
                route.path(),
                route.role(),
                Endpoint.Open.NOBODY,
                route.maxBodyBytes(),
                (call, exchange) -> exchange.send(handler.handle(call)));
    }

    private Route.Handler guarded(Route route, WebModule module, ServiceReference<WebModule> service) {
        return request -> guard.call(
                        module,
                        "answering " + route.method() + " " + route.path(),
                        () -> Objects.requireNonNull(route.handler().handle(request), "no reply"))
                .orElseGet(() -> {
                    modules.remove(service);
                    return Reply.refusal(503, CUT_OFF);
                });
    }

    /** Whatever else a module records, the journal shows who asked it for a change. */
    private Route.Handler journalled(Route route, Route.Handler handler) {
        return request -> {
            Reply reply = handler.handle(request);
            bus.publish(
                    Topics.JOURNAL,
                    JournalEntry.of(
                            clock.instant(),
                            "request",
                            request.who(),
                            Map.of(
                                    "method",
                                    route.method(),
                                    "path",
                                    filledIn(route.path(), request),
                                    "status",
                                    reply.status())));
            return reply;
        };
    }

    private static String filledIn(String path, Request request) {
        return Pattern.compile("\\{([^}]+)}")
                .matcher(path)
                .replaceAll(level -> Matcher.quoteReplacement(
                        request.parameter(level.group(1)).orElse("")));
    }
}
