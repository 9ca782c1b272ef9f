package hmsice.api.monitor;

import hmsice.api.Keyword;

/** States of bridge alert management; the letters are those of IEC 61162. */
public enum AlertState implements Keyword {
    /** V: present, unacknowledged and sounding. */
    ACTIVE,
    /** S: present and unacknowledged, quiet for 30 s. */
    SILENCED,
    /** A: present and seen. */
    ACKNOWLEDGED,
    /** U: over, but not yet seen. */
    RECTIFIED,
    /** N: over and seen; it leaves the list. */
    NORMAL
}
