package hmsice.formats.recording;

import hmsice.api.Keyword;

/** What to take a channel for when its file gives no unit. */
public enum StrainUnit implements Keyword {
    MICROSTRAIN,
    STRAIN
}
