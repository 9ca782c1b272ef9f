package hmsice.api.web;

import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;

/** A service that brings routes and panels. They appear in an open browser, and leave it, with the service. */
@ConsumerType
public interface WebModule {
    default List<Route> routes() {
        return List.of();
    }

    default List<Panel> panels() {
        return List.of();
    }
}
