package hmsice.polaris.route;

import hmsice.api.ice.Position;

/**
 * A point of a route.
 *
 * @param name empty where the file gives none
 * @param rhumb whether the leg that ends here is a rhumb line, not a great circle
 */
public record Waypoint(String name, Position position, boolean rhumb) {}
