package hmsice.base.chain;

/** What a channel with no zero should do. */
enum Zeroing {
    /** No passage is running. */
    OFF,
    /** The passage has just begun. */
    ON_TIME,
    /** The ship may be in ice by now, so the zero is marked as doubtful. */
    LATE
}
