package hmsice.survey;

import hmsice.api.Text;
import hmsice.api.monitor.Level;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** How times and figures are written in reports, tables and logs. */
public final class Formats {
    public static final String UNKNOWN = "—";

    private static final DateTimeFormatter TIME =
            DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss").withZone(ZoneOffset.UTC);

    private Formats() {}

    /** In UTC. */
    public static String time(@Nullable Instant time) {
        return time == null ? UNKNOWN : TIME.format(time);
    }

    public static String number(double value, int decimals) {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value)
                        .setScale(decimals, RoundingMode.HALF_UP)
                        .toPlainString()
                : UNKNOWN;
    }

    /** With no more decimals than it needs, and four at most. */
    public static String plain(double value) {
        return Double.isFinite(value)
                ? new BigDecimal(number(value, 4)).stripTrailingZeros().toPlainString()
                : UNKNOWN;
    }

    /** Two decimals, never rounded up across a limit: 0.998 is no alarm, so it must not read 1.00. */
    public static String index(double index) {
        String rounded = number(index, 2);
        return !Double.isFinite(index) || Level.of(Double.parseDouble(rounded)) == Level.of(index)
                ? rounded
                : number(index - 0.005, 2);
    }

    public static Text duration(double seconds) {
        long whole = Math.round(seconds);
        if (whole < 60) {
            return new Text("%s s", "%s 秒").with(number(seconds, 1));
        }
        return whole < 3600
                ? new Text("%d min %d s", "%d 分 %d 秒").with(whole / 60, whole % 60)
                : new Text("%d h %d min", "%d 小时 %d 分").with(whole / 3600, whole / 60 % 60);
    }

    /** Such as 69°30.0′N 058°12.6′E. */
    public static String position(double lat, double lon) {
        return angle(lat, "%02d", lat < 0 ? 'S' : 'N') + " " + angle(lon, "%03d", lon < 0 ? 'W' : 'E');
    }

    private static String angle(double degrees, String width, char side) {
        long tenths = Math.round(Math.abs(degrees) * 600);
        return String.format(Locale.ROOT, width + "°%04.1f′%c", tenths / 600, tenths % 600 / 10.0, side);
    }

    /** The first few, and how many more there are. */
    public static String some(List<String> names, int most) {
        return names.stream().limit(most).collect(Collectors.joining(", "))
                + (names.size() > most ? " +" + (names.size() - most) : "");
    }

    public static Text joined(List<Text> texts, String separator) {
        return new Text(
                texts.stream().map(Text::en).collect(Collectors.joining(separator)),
                texts.stream().map(Text::zh).collect(Collectors.joining(separator)));
    }
}
