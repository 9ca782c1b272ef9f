package hmsice.bridge.live;

import hmsice.api.monitor.Monitor;
import hmsice.api.web.Reply;
import hmsice.api.web.Request;
import hmsice.api.web.Role;
import hmsice.api.web.Route;
import hmsice.api.web.WebModule;
import hmsice.bridge.Fields;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The crew's controls. */
@Component
public final class CrewRoutes implements WebModule {
    private record Seen(@Nullable String id, @Nullable Long announcement) {}

    private final Monitor monitor;

    @Activate
    public CrewRoutes(@Reference Monitor monitor) {
        this.monitor = monitor;
    }

    @Override
    public List<Route> routes() {
        return List.of(
                action("/api/passage/start", request -> monitor.startPassage(request.who())),
                action("/api/passage/stop", request -> monitor.stopPassage(request.who())),
                action("/api/passage/rebalance", request -> monitor.rebalance(request.who())),
                action("/api/alerts/silence", request -> monitor.silence(request.who())),
                action("/api/alerts/acknowledge", this::acknowledge));
    }

    private Monitor.Outcome acknowledge(Request request) {
        Seen seen = request.json(Seen.class);
        return monitor.acknowledge(
                Fields.required(seen.id(), "id"), Fields.required(seen.announcement(), "announcement"), request.who());
    }

    private static Route action(String path, Function<Request, Monitor.Outcome> action) {
        return Route.post(path, Role.BRIDGE, request -> {
            Monitor.Outcome outcome = action.apply(request);
            return outcome.done() ? Reply.json(outcome) : Reply.refusal(409, outcome.message());
        });
    }
}
