package hmsice.api.ship;

import hmsice.api.Keyword;
import hmsice.api.Text;

/** The side of the hull. */
public enum Side implements Keyword {
    PORT,
    STARBOARD,
    CENTRE;

    public Text label() {
        return switch (this) {
            case PORT -> new Text("port", "左舷");
            case STARBOARD -> new Text("starboard", "右舷");
            case CENTRE -> new Text("centre", "中线");
        };
    }
}
