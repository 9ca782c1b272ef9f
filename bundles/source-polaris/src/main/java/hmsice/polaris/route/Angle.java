package hmsice.polaris.route;

import hmsice.api.BadInputException;
import hmsice.formats.table.Row;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a latitude or longitude as navigators write it: 75.5, 75,5, 75°30.0'N, N 75 30 00 or 75-30.0N. */
public enum Angle {
    LATITUDE("latitude", "NS", 90),
    LONGITUDE("longitude", "EW", 360);

    private static final String PART = "(\\d{1,3}(?:[.,]\\d*)?)";
    private static final Pattern SEXAGESIMAL = Pattern.compile(
            "([NSEW+-]?) ?" + PART + "(?:[°º:\\- ]+" + PART + "(?:['′’:\\- ]+" + PART + ")?)?[°º'′’\"″” ]*([NSEW]?)");
    private static final int LONGEST = 60;

    private final String label;
    private final String hemispheres;
    private final int limit;

    Angle(String label, String hemispheres, int limit) {
        this.label = label;
        this.hemispheres = hemispheres;
        this.limit = limit;
    }

    /** Bad input, starting with {@code where}, if it is no such angle. */
    public double parse(String written, String where) {
        String text = Row.fold(written.replace('º', '°'))
                .strip()
                .toUpperCase(Locale.ROOT)
                .replace('−', '-');
        double degrees = text.length() > LONGEST ? Double.NaN : degrees(text);
        if (!(Math.abs(degrees) <= limit)) {
            String quoted = "'" + written.substring(0, Math.min(LONGEST, written.length())) + "'";
            throw new BadInputException("%s: %s is not a %s; write degrees up to %d, such as -70.25 or 70°15.0'%s"
                    .formatted(where, quoted, label, Math.min(limit, 180), hemispheres.charAt(1)));
        }
        return degrees;
    }

    private double degrees(String text) {
        if (text.matches("[+-]?(\\d+[.,]?\\d*|[.,]\\d+)(E[+-]?\\d+)?")) {
            return number(text);
        }
        Matcher parts = SEXAGESIMAL.matcher(text);
        if (!parts.matches()) {
            return Double.NaN;
        }
        String sign = parts.group(1) + parts.group(5);
        double whole = number(parts.group(2));
        double minutes = number(parts.group(3));
        double seconds = number(parts.group(4));
        boolean signFits = sign.length() <= 1 && (hemispheres + "+-").contains(sign);
        boolean partsFit = minutes < 60 && seconds < 60 && (parts.group(3) == null || whole == Math.rint(whole));
        double size = whole + minutes / 60 + seconds / 3600;
        if (!signFits || !partsFit) {
            return Double.NaN;
        }
        return sign.matches("[SW-]") ? -size : size;
    }

    private static double number(@Nullable String text) {
        return text == null ? 0 : Double.parseDouble(text.replace(',', '.'));
    }
}
