package hmsice.nmea.data;

import hmsice.api.voyage.Measure;
import hmsice.api.voyage.Reading;
import hmsice.nmea.sentence.Units;
import java.time.Instant;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** Works out what no device gives from what they do. A result is as old, and stale as soon, as the worst of its parts. */
final class Derivations {
    private final Slope turning = new Slope(360);
    private final Slope speeding = new Slope(Double.POSITIVE_INFINITY);
    /** The last result of each, so that one gone stale still shows its age. */
    private final Map<Measure, Reading> results = new EnumMap<>(Measure.class);

    /** Adds to the readings. {@code senders} names the device behind each. */
    void complete(Map<Measure, Reading> readings, Map<Measure, String> senders, Instant now) {
        Sheet sheet = new Sheet(readings, now);
        sheet.derive(Measure.DRAUGHT_M, v -> (v[0] + v[1]) / 2, Measure.DRAUGHT_FORE_M, Measure.DRAUGHT_AFT_M);
        Stream.of(Measure.DRAUGHT_M, Measure.DRAUGHT_FORE_M, Measure.DRAUGHT_AFT_M)
                .filter(sheet::knows)
                .max(Comparator.comparingDouble(draught -> sheet.get(draught).value()))
                .ifPresent(deepest -> sheet.derive(
                        Measure.DEPTH_UNDER_KEEL_M, v -> v[0] - v[1], Measure.DEPTH_BELOW_SURFACE_M, deepest));
        wind(sheet);
        if (sheet.knows(Measure.HEADING_DEG)) {
            double degPerS = turning.add(sheet.get(Measure.HEADING_DEG), senders.getOrDefault(Measure.HEADING_DEG, ""));
            sheet.derive(Measure.RATE_OF_TURN_DEG_MIN, v -> 60 * degPerS, Measure.HEADING_DEG);
        }
        surge(sheet, senders);
        results.forEach(readings::putIfAbsent);
    }

    /** The wind over the ground is the apparent wind less the ship's own. */
    private static void wind(Sheet sheet) {
        sheet.derive(
                Measure.WIND_DIRECTION_DEG,
                v -> Units.bearing(v[0] + v[1]),
                Measure.WIND_ANGLE_DEG,
                Measure.HEADING_DEG);
        // A receiver at rest gives no course.
        boolean still =
                sheet.knows(Measure.SOG_KN) && sheet.get(Measure.SOG_KN).value() < 0.5 && !sheet.knows(Measure.COG_DEG);
        Measure[] parts = {
            Measure.APPARENT_WIND_SPEED_KN,
            Measure.APPARENT_WIND_ANGLE_DEG,
            Measure.HEADING_DEG,
            Measure.SOG_KN,
            still ? Measure.HEADING_DEG : Measure.COG_DEG
        };
        ToDoubleFunction<double[]> east =
                v -> v[0] * Math.sin(Math.toRadians(v[1] + v[2])) - v[3] * Math.sin(Math.toRadians(v[4]));
        ToDoubleFunction<double[]> north =
                v -> v[0] * Math.cos(Math.toRadians(v[1] + v[2])) - v[3] * Math.cos(Math.toRadians(v[4]));
        sheet.derive(Measure.WIND_SPEED_KN, v -> Math.hypot(east.applyAsDouble(v), north.applyAsDouble(v)), parts);
        sheet.derive(
                Measure.WIND_DIRECTION_DEG,
                v -> Units.bearing(Math.toDegrees(Math.atan2(east.applyAsDouble(v), north.applyAsDouble(v)))),
                parts);
    }

    /** Speed over the ground has no sign, so it is taken along the heading where that is known. */
    private void surge(Sheet sheet, Map<Measure, String> senders) {
        Measure source = sheet.knows(Measure.SOG_KN) ? Measure.SOG_KN : Measure.STW_KN;
        if (!sheet.knows(source)) {
            return;
        }
        Reading speed = sheet.get(source);
        boolean resolved = source == Measure.SOG_KN && sheet.knows(Measure.COG_DEG) && sheet.knows(Measure.HEADING_DEG);
        double share = resolved
                ? Math.cos(Math.toRadians(sheet.get(Measure.COG_DEG).value()
                        - sheet.get(Measure.HEADING_DEG).value()))
                : 1;
        Reading ahead = new Reading(
                share * speed.value() * Units.M_S_PER_KN, speed.time(), speed.staleAt(), speed.input(), true);
        double acceleration = speeding.add(ahead, source + " " + resolved + " " + senders.get(source));
        sheet.derive(Measure.SURGE_ACCELERATION_M_S2, v -> acceleration, source);
    }

    private final class Sheet {
        private final Map<Measure, Reading> readings;
        private final Instant now;

        Sheet(Map<Measure, Reading> readings, Instant now) {
            this.readings = readings;
            this.now = now;
        }

        boolean knows(Measure measure) {
            return readings.containsKey(measure) && get(measure).isFresh(now);
        }

        Reading get(Measure measure) {
            return Objects.requireNonNull(readings.get(measure));
        }

        /** Unless the result is known already, or a part is not. The formula takes the parts' values in order. */
        void derive(Measure result, ToDoubleFunction<double[]> formula, Measure... parts) {
            if (knows(result) || !Arrays.stream(parts).allMatch(this::knows)) {
                return;
            }
            List<Reading> known = Arrays.stream(parts).map(this::get).toList();
            double value = formula.applyAsDouble(
                    known.stream().mapToDouble(Reading::value).toArray());
            if (result.isPossible(value)) {
                Reading reading = new Reading(
                        value,
                        Collections.min(known.stream().map(Reading::time).toList()),
                        Collections.min(known.stream().map(Reading::staleAt).toList()),
                        known.get(0).input(),
                        true);
                readings.put(result, reading);
                results.put(result, reading);
            }
        }
    }
}
