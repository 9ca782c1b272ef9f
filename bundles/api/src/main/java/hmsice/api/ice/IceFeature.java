package hmsice.api.ice;

import hmsice.api.Keyword;
import hmsice.api.Text;

/** What the crew can see beside stage and concentration. A chart gives only glacial and fast ice. */
public enum IceFeature implements Keyword {
    RIDGES,
    /** The ice is closing in on the ship. */
    PRESSURE,
    /** Icebergs, bergy bits or growlers. */
    GLACIAL,
    FAST,
    /** Rotten with melt, as confirmed by the crew. */
    DECAYED;

    public Text label() {
        return switch (this) {
            case RIDGES -> new Text("ridges", "冰脊");
            case PRESSURE -> new Text("under pressure", "冰挤压");
            case GLACIAL -> new Text("glacial ice", "冰川冰");
            case FAST -> new Text("fast ice", "固定冰");
            case DECAYED -> new Text("decayed", "融蚀冰");
        };
    }
}
