package hmsice.nmea.sentence;

import hmsice.api.voyage.Measure;
import java.util.function.BiConsumer;

/** Sentences of the compass, log, sounder and weather station. */
final class Instruments {
    private static final int FEET_PER_FATHOM = 6;

    private Instruments() {}

    static void hdt(Sentence in, Observation out) {
        out.put(Measure.HEADING_DEG, in.number(1));
    }

    static void ths(Sentence in, Observation out) {
        if (in.is(2, "A")) {
            hdt(in, out);
        }
    }

    static void hdm(Sentence in, Observation out) {
        out.put(Measure.HEADING_MAGNETIC_DEG, in.number(1));
    }

    /** The compass reading, its deviation and the variation. Without the variation there is no true heading. */
    static void hdg(Sentence in, Observation out) {
        if (Measure.HEADING_MAGNETIC_DEG.isPossible(in.number(1))) {
            double magneticDeg = in.number(1) + (in.is(2, "") ? 0 : easterly(in, 2));
            out.put(Measure.HEADING_MAGNETIC_DEG, Units.bearing(magneticDeg));
            out.putSecondHandHeading(Units.bearing(magneticDeg + easterly(in, 4)));
        }
    }

    static void rot(Sentence in, Observation out) {
        if (!in.is(2, "V")) {
            out.put(Measure.RATE_OF_TURN_DEG_MIN, in.number(1));
        }
    }

    static void vhw(Sentence in, Observation out) {
        out.putSecondHandHeading(in.number(1));
        out.put(Measure.STW_KN, in.number(5));
        out.put(Measure.STW_KN, Units.knots(in.number(7), "K"));
    }

    static void vbw(Sentence in, Observation out) {
        if (in.is(3, "A")) {
            out.put(Measure.STW_KN, in.number(1));
        }
    }

    /** A negative offset reaches down to the keel, and a positive one up to the surface. Zero tells neither. */
    static void dpt(Sentence in, Observation out) {
        double depthM = in.number(1);
        double offsetM = in.number(2);
        if (Measure.DEPTH_BELOW_TRANSDUCER_M.isPossible(depthM)) {
            out.put(Measure.DEPTH_BELOW_TRANSDUCER_M, depthM);
            if (offsetM != 0 && Math.abs(offsetM) < 100) {
                out.put(offsetM < 0 ? Measure.DEPTH_UNDER_KEEL_M : Measure.DEPTH_BELOW_SURFACE_M, depthM + offsetM);
            }
        }
    }

    /** DBT, DBK and DBS give the same depth in feet, metres and fathoms. */
    static BiConsumer<Sentence, Observation> depth(Measure measure) {
        return (in, out) -> {
            out.put(measure, in.number(3));
            out.put(measure, Units.metresOfFeet(in.number(1)));
            out.put(measure, Units.metresOfFeet(in.number(5) * FEET_PER_FATHOM));
        };
    }

    /** Both references measure the angle from the bow. */
    static void mwv(Sentence in, Observation out) {
        boolean apparent = in.is(2, "R");
        if (!in.is(5, "V") && (apparent || in.is(2, "T"))) {
            out.put(apparent ? Measure.APPARENT_WIND_ANGLE_DEG : Measure.WIND_ANGLE_DEG, in.number(1));
            out.put(
                    apparent ? Measure.APPARENT_WIND_SPEED_KN : Measure.WIND_SPEED_KN,
                    Units.knots(in.number(3), in.text(4)));
        }
    }

    static void mwd(Sentence in, Observation out) {
        trueWind(in, 1, out);
    }

    static void mda(Sentence in, Observation out) {
        out.put(Measure.AIR_TEMPERATURE_C, Units.celsius(in.number(5), in.text(6)));
        out.put(Measure.WATER_TEMPERATURE_C, Units.celsius(in.number(7), in.text(8)));
        trueWind(in, 13, out);
    }

    static BiConsumer<Sentence, Observation> temperature(Measure measure) {
        return (in, out) -> out.put(measure, Units.celsius(in.number(1), in.text(2)));
    }

    /** Direction true and magnetic, then speed in knots and m/s, each with its letter. */
    private static void trueWind(Sentence in, int field, Observation out) {
        out.put(Measure.WIND_DIRECTION_DEG, in.number(field));
        out.put(Measure.WIND_SPEED_KN, in.number(field + 4));
        out.put(Measure.WIND_SPEED_KN, Units.knots(in.number(field + 6), "M"));
    }

    private static double easterly(Sentence in, int field) {
        double degrees = in.number(field);
        if (degrees == 0) {
            return 0;
        }
        return Math.abs(degrees) <= 180 ? degrees * Units.sign(in.text(field + 1), "E", "W") : Double.NaN;
    }
}
