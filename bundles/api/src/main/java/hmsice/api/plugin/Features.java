package hmsice.api.plugin;

import java.util.List;

/** The installable units this system knows. */
public record Features(List<Feature> features) {
    /** A running one has the state {@code active}. */
    public record Feature(String id, String version, String state) {}
}
