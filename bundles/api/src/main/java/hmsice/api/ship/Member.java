package hmsice.api.ship;

import hmsice.api.Keyword;

/** The structural member a point is on. */
public enum Member implements Keyword {
    PLATE,
    FRAME,
    LONGITUDINAL,
    WEB_FRAME,
    STRINGER,
    HULL_GIRDER
}
