package hmsice.formats.recording;

import hmsice.api.samples.Quantity;
import hmsice.formats.text.Line;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The spellings of units that instruments and people use. */
final class Units {
    private static final Pattern DECORATION = Pattern.compile("[\\s()\\[\\]_]");
    private static final Set<String> NONE = Set.of("", "-", "1", "none", "n/a");
    private static final Conversion AS_IS = new Conversion(Quantity.OTHER, 1, 0);
    private static final Conversion WAVELENGTH = new Conversion(Quantity.MICROSTRAIN, Double.NaN, 0);
    private static final Map<String, Conversion> CONVERSIONS = new HashMap<>();
    private static final Map<String, Double> SECONDS = new HashMap<>();
    private static final Set<String> OTHERS =
            Set.of("v", "mv", "mv/v", "n", "kn", "mm", "m", "g", "m/s2", "m/s^2", "hz", "bar");

    /** A recorded value times the factor, plus the offset, is in the quantity's unit. */
    record Conversion(Quantity quantity, double factor, double offset) {
        boolean isWavelength() {
            return Double.isNaN(factor);
        }
    }

    /** A heading such as {@code S1 (µm/m)} or {@code S1 [µm/m]}, taken apart. */
    record Heading(String name, String unit) {
        private static final Pattern BRACKETED = Pattern.compile("(.*\\S)\\s*[(\\[（]([^()\\[\\]（）]*)[)\\]）]");
        private static final int LONGEST = 300;

        static Heading of(String cell) {
            Matcher parts = BRACKETED.matcher(cell);
            // In "AI[0]" and "S1 (2)" the brackets are part of the name.
            return cell.length() <= LONGEST
                            && parts.matches()
                            && !parts.group(2).matches("\\d+")
                    ? new Heading(parts.group(1), parts.group(2).strip())
                    : new Heading(cell, "");
        }
    }

    static {
        define(
                "ue ueps uepsilon ustrain ustr ust um/m umm-1 uin/in ppm microstrain microstrains micro-strain"
                        + " microdef 1e-6 10^-6 微应变",
                new Conversion(Quantity.MICROSTRAIN, 1, 0));
        define("mm/m me millistrain mstrain ‰", new Conversion(Quantity.MICROSTRAIN, 1e3, 0));
        define("% %strain", new Conversion(Quantity.MICROSTRAIN, 1e4, 0));
        define("e strain strains m/m mm/mm in/in 应变", new Conversion(Quantity.MICROSTRAIN, 1e6, 0));
        define("nm", WAVELENGTH);
        define("°c oc c degc deg.c degreesc celsius 摄氏度", new Conversion(Quantity.CELSIUS, 1, 0));
        define("k kelvin", new Conversion(Quantity.CELSIUS, 1, -273.15));
        define("°f degf fahrenheit", new Conversion(Quantity.CELSIUS, 5 / 9.0, -160 / 9.0));
        define("mpa n/mm2", new Conversion(Quantity.MEGAPASCAL, 1, 0));
        Map.of(
                        "s sec secs second seconds 秒",
                        1.0,
                        "ms msec millis milliseconds 毫秒",
                        1e-3,
                        "us usec micros microseconds",
                        1e-6,
                        "ns",
                        1e-9,
                        "min minutes",
                        60.0,
                        "h hr hours",
                        3600.0)
                .forEach((spellings, seconds) -> each(spellings).forEach(spelling -> SECONDS.put(spelling, seconds)));
    }

    private Units() {}

    static Conversion conversion(String unit, StrainUnit fallback) {
        return CONVERSIONS.getOrDefault(isNone(unit) ? fallback.key() : key(unit), AS_IS);
    }

    static boolean isNone(String unit) {
        return NONE.contains(key(unit));
    }

    /** NaN if it is no unit of time. */
    static double seconds(String unit) {
        return SECONDS.getOrDefault(key(unit), Double.NaN);
    }

    static boolean looksLikeUnit(String cell) {
        String key = key(cell);
        return cell.matches("[(\\[].*[)\\]]")
                || key.equals("-")
                || CONVERSIONS.containsKey(key)
                || SECONDS.containsKey(key)
                || OTHERS.contains(key);
    }

    private static void define(String spellings, Conversion conversion) {
        each(spellings).forEach(spelling -> CONVERSIONS.put(spelling, conversion));
    }

    private static Stream<String> each(String spellings) {
        return Arrays.stream(spellings.split(" "));
    }

    private static String key(String unit) {
        String plain = Line.fold(unit).toLowerCase(Locale.ROOT);
        return DECORATION
                .matcher(plain)
                .replaceAll("")
                .replace('μ', 'u')
                .replace('ε', 'e')
                .replace('ɛ', 'e');
    }
}
