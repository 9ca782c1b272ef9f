package hmsice.api.ice;

/** A concentration: the least and the most tenths of the sea that it may cover. */
public record Tenths(int low, int high) {
    public static final int ALL = 10;
    public static final Tenths NONE = exactly(0);
    public static final Tenths ANY = new Tenths(0, ALL);

    public Tenths {
        if (low < 0 || low > high || high > ALL) {
            throw new IllegalArgumentException("no concentration runs from " + low + " to " + high + " tenths");
        }
    }

    public static Tenths exactly(int tenths) {
        return new Tenths(tenths, tenths);
    }

    /** Such as 7/10, 7–9/10 or &lt;1/10. */
    public String label() {
        if (low == high) {
            return low + "/10";
        }
        return low == 0 && high == 1 ? "<1/10" : low + "–" + high + "/10";
    }
}
