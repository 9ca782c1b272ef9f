package hmsice.nmea.sentence;

import hmsice.api.voyage.Measure;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** XDR: groups of type, value, unit and name. No standard fixes the names, so a ship may add its own. */
public final class Transducers {
    private static final Map<Measure, List<String>> USUAL_NAMES = Map.ofEntries(
            Map.entry(Measure.ROLL_DEG, List.of("ROLL", "HEEL", "LIST")),
            Map.entry(Measure.PITCH_DEG, List.of("PITCH", "PTCH", "TRIM")),
            Map.entry(Measure.HEAVE_M, List.of("HEAVE")),
            Map.entry(Measure.AIR_TEMPERATURE_C, List.of("AIRTEMP", "TEMPAIR", "AIR", "ENVOUTAIRT", "ENVOUTSIDET")),
            Map.entry(Measure.WATER_TEMPERATURE_C, List.of("WATERTEMP", "SEATEMP", "WATER", "ENVWATERT")),
            Map.entry(Measure.DRAUGHT_M, List.of("DRAUGHT", "DRAUGHTMID")),
            Map.entry(Measure.DRAUGHT_FORE_M, List.of("DRAUGHTFORE", "DRAUGHTFWD")),
            Map.entry(Measure.DRAUGHT_AFT_M, List.of("DRAUGHTAFT")),
            Map.entry(Measure.SURGE_ACCELERATION_M_S2, List.of("ACCX")),
            Map.entry(Measure.SWAY_ACCELERATION_M_S2, List.of("ACCY")),
            Map.entry(Measure.HEAVE_ACCELERATION_M_S2, List.of("ACCZ")));
    private static final Pattern PUNCTUATION = Pattern.compile("[ _#-]");

    /** What a transducer can measure. */
    public static final List<Measure> MEASURES =
            USUAL_NAMES.keySet().stream().sorted().toList();

    private final Map<String, Measure> byName = new HashMap<>();

    /** A measure that the ship names is no longer read under its usual names. */
    public Transducers(Map<Measure, String> shipNames) {
        USUAL_NAMES.forEach((measure, names) -> {
            if (!shipNames.containsKey(measure)) {
                names.forEach(name -> byName.put(name, measure));
            }
        });
        shipNames.forEach((measure, name) -> byName.put(plain(name), measure));
    }

    /** Groups are found by their names, not by counting: real devices slip in extra fields. */
    void xdr(Sentence in, Observation out) {
        for (int name = 4; name < in.fields().size(); name++) {
            Measure measure = byName.get(plain(in.text(name)));
            if (measure != null && in.text(name - 3).length() == 1) {
                out.put(measure, converted(measure, in.number(name - 2), in.text(name - 1)));
            }
        }
    }

    private static double converted(Measure measure, double value, String unit) {
        return switch (measure) {
            case ROLL_DEG, PITCH_DEG -> unit.equals("D") ? value : Double.NaN;
            case AIR_TEMPERATURE_C, WATER_TEMPERATURE_C -> Units.celsius(value, unit);
            case HEAVE_M, DRAUGHT_M, DRAUGHT_FORE_M, DRAUGHT_AFT_M -> unit.equals("M") ? value : Double.NaN;
            default -> Units.metresPerSecondSquared(value, unit);
        };
    }

    private static String plain(String name) {
        return PUNCTUATION.matcher(name.toUpperCase(Locale.ROOT)).replaceAll("").replace("DRAFT", "DRAUGHT");
    }
}
