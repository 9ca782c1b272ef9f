package hmsice.api.ship;

import hmsice.api.Keyword;
import hmsice.api.Text;

/** Hull regions from fore to aft. */
public enum Region implements Keyword {
    BOW,
    SHOULDER,
    MIDSHIP,
    QUARTER,
    STERN;

    public Text label() {
        return switch (this) {
            case BOW -> new Text("bow", "首部");
            case SHOULDER -> new Text("shoulder", "肩部");
            case MIDSHIP -> new Text("midship", "中部");
            case QUARTER -> new Text("quarter", "尾部过渡区");
            case STERN -> new Text("stern", "尾部");
        };
    }
}
