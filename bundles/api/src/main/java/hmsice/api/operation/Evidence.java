package hmsice.api.operation;

import hmsice.api.Keyword;

/** What the ship's data say about an operating mode. */
public enum Evidence implements Keyword {
    FOR,
    AGAINST,
    /** The data it takes are not there. */
    NONE;

    /** No evidence if the figure that the test rests on is not known. */
    public static Evidence from(double figure, boolean test) {
        if (Double.isNaN(figure)) {
            return NONE;
        }
        return test ? FOR : AGAINST;
    }
}
