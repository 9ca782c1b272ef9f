package hmsice.bridge.accounts;

import hmsice.api.Text;
import hmsice.api.web.Panel;
import hmsice.api.web.Reply;
import hmsice.api.web.Request;
import hmsice.api.web.Role;
import hmsice.api.web.Route;
import hmsice.api.web.WebModule;
import hmsice.bridge.Fields;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The page on which a technician revokes displays and the owner manages accounts. */
@Component
public final class AccountRoutes implements WebModule {
    private record NewAccount(
            @Nullable String name,
            @Nullable Role role,
            @Nullable String password) {}

    private final Accounts accounts;

    @Activate
    public AccountRoutes(@Reference Accounts accounts) {
        this.accounts = accounts;
    }

    @Override
    public List<Panel> panels() {
        return List.of(new Panel(
                "accounts",
                Panel.Slot.PAGE,
                new Text("Accounts and displays", "账户与显示器"),
                Role.TECHNICIAN,
                "web/accounts.js"));
    }

    @Override
    public List<Route> routes() {
        return List.of(
                Route.get("/api/displays", Role.TECHNICIAN, request -> listDisplays()),
                Route.post("/api/displays/{id}/revoke", Role.TECHNICIAN, this::revoke),
                Route.get("/api/accounts", Role.OWNER, request -> listAccounts()),
                Route.post("/api/accounts", Role.OWNER, this::add),
                Route.post("/api/accounts/{name}/password", Role.OWNER, this::setPassword),
                Route.post("/api/accounts/{name}/remove", Role.OWNER, this::remove));
    }

    private Reply listDisplays() {
        return Reply.json(Map.of("displays", accounts.roster().listedDisplays()));
    }

    private Reply listAccounts() {
        return Reply.json(Map.of("accounts", accounts.roster().listedAccounts()));
    }

    private Reply revoke(Request request) throws IOException {
        accounts.change(file -> file.revoke(request.parameter("id").orElseThrow(), request.who()));
        return listDisplays();
    }

    private Reply add(Request request) throws IOException {
        NewAccount given = request.json(NewAccount.class);
        accounts.change(file -> file.add(
                Fields.required(given.name(), "name").strip(),
                Fields.required(given.role(), "role"),
                Fields.required(given.password(), "password"),
                request.who()));
        return listAccounts();
    }

    private Reply setPassword(Request request) throws IOException {
        String password = Fields.required(request.json(NewAccount.class).password(), "password");
        accounts.change(file -> file.setPassword(request.parameter("name").orElseThrow(), password, request.who()));
        return listAccounts();
    }

    private Reply remove(Request request) throws IOException {
        accounts.change(file -> file.remove(request.parameter("name").orElseThrow(), request.who()));
        return listAccounts();
    }
}
