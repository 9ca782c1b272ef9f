package hmsice.api.ship;

import hmsice.api.Text;
import java.util.Objects;

/** A region on one side: the unit that alerts are raised for. */
public record Place(Region region, Side side) {
    public Place {
        Objects.requireNonNull(region, "region");
        Objects.requireNonNull(side, "side");
    }

    /** Such as {@code bow-port}. */
    public String key() {
        return region.key() + "-" + side.key();
    }

    public Text label() {
        return new Text("%s %s", "%s%s").with(side.label(), region.label());
    }
}
