package hmsice.nmea.sentence;

import hmsice.api.voyage.Measure;

/** The sentences of motion sensors' makers. */
final class Attitudes {
    private static final String INVALID = "2";

    private final Fixes fixes;
    private boolean heaveValid = true;
    private boolean headingValid = true;
    private boolean tiltValid = true;

    Attitudes(Fixes fixes) {
        this.fixes = fixes;
    }

    /** Ashtech receivers use the same address for other messages, with a word in place of the time. */
    void pashr(Sentence in, Observation out) {
        if (in.is(1, "") || fixes.time(in, 1, null, out)) {
            out.put(Measure.HEADING_DEG, in.is(3, "T") ? in.number(2) : Double.NaN);
            out.put(Measure.ROLL_DEG, in.number(4));
            out.put(Measure.PITCH_DEG, in.number(5));
            out.put(Measure.HEAVE_M, in.number(6));
        }
    }

    /** Message 20 says which values of message 23 are valid. */
    void psxn(Sentence in, Observation out) {
        if (in.is(1, "20")) {
            heaveValid = !in.is(3, INVALID);
            headingValid = !in.is(4, INVALID);
            tiltValid = !in.is(5, INVALID);
        } else if (in.is(1, "23")) {
            out.put(Measure.ROLL_DEG, tiltValid ? in.number(2) : Double.NaN);
            out.put(Measure.PITCH_DEG, tiltValid ? in.number(3) : Double.NaN);
            out.put(Measure.HEADING_DEG, headingValid ? in.number(4) : Double.NaN);
            out.put(Measure.HEAVE_M, heaveValid ? in.number(5) : Double.NaN);
        }
    }
}
