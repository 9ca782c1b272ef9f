package hmsice.installer.control;

import hmsice.api.Text;
import hmsice.api.web.Panel;
import hmsice.api.web.Reply;
import hmsice.api.web.Request;
import hmsice.api.web.Role;
import hmsice.api.web.Route;
import hmsice.api.web.WebModule;
import hmsice.installer.manage.FeatureManager;
import hmsice.installer.manage.Order;
import hmsice.installer.manage.Order.Action;
import hmsice.installer.trust.FeatureFile;
import hmsice.installer.trust.Licence;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The Features page and its routes: the technician's for drivers and sources, the owner's for notations and licences. */
public record FeatureWeb(FeatureManager manager) implements WebModule {
    private static final String ROOT = "/api/features";
    private static final List<Action> BY_ID =
            List.of(Action.ENABLE, Action.DISABLE, Action.UPDATE, Action.ROLLBACK, Action.REMOVE);
    private static final int REFUSED = 409;

    @Override
    public List<Panel> panels() {
        return List.of(
                new Panel("features", Panel.Slot.PAGE, new Text("Features", "功能"), Role.TECHNICIAN, "web/features.js"));
    }

    @Override
    public List<Route> routes() {
        List<Route> routes = new ArrayList<>();
        routes.add(Route.get(ROOT, Role.TECHNICIAN, request -> Reply.json(manager.overview())));
        routes.add(upload("/licences", Role.OWNER, Action.LICENCE, Licence.MAX_BYTES));
        routes.addAll(changes("/drivers", Role.TECHNICIAN));
        routes.addAll(changes("/notations", Role.OWNER));
        return routes;
    }

    private List<Route> changes(String group, Role role) {
        Stream<Route> byId = BY_ID.stream()
                .map(action -> Route.post(
                        ROOT + group + "/{id}/" + action.key(),
                        role,
                        request -> submit(action, request.parameter("id").orElse(""), role, request)));
        return Stream.concat(Stream.of(upload(group, role, Action.INSTALL, FeatureFile.MAX_BYTES)), byId)
                .toList();
    }

    private Route upload(String path, Role role, Action action, int maxBytes) {
        return new Route(
                "POST",
                ROOT + path,
                role,
                maxBytes,
                request -> submit(action, request.parameter("name").orElse("upload"), role, request));
    }

    private Reply submit(Action action, String subject, Role role, Request request) {
        String version = request.parameter("version").orElse("");
        Order.Outcome outcome =
                manager.submit(new Order(action, subject, version, request.body(), request.who(), role));
        return outcome.done() ? Reply.json(outcome) : Reply.refusal(REFUSED, outcome.message());
    }
}
