package hmsice.nmea.sentence;

import hmsice.api.voyage.Measure;
import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Sentences of position and time. A void fix gives nothing, since its time is often wrong too. */
final class Fixes {
    private static final Pattern TIME = Pattern.compile("([01]\\d|2[0-3])([0-5]\\d)((?:[0-5]\\d|60)(?:\\.\\d{0,12})?)");
    private static final Pattern DATE = Pattern.compile("(\\d\\d)(\\d\\d)(\\d\\d)");
    /** Not dead reckoning, manual input or a simulator. */
    private static final Pattern MEASURED_MODE = Pattern.compile(".*[ADFPR].*");

    private static final Set<String> MEASURED_QUALITIES = Set.of("1", "2", "3", "4", "5", "9");
    private static final int FIRST_GPS_YEAR = 1980;
    private static final int LAST_YEAR = 2200;

    private final Calendar calendar;
    private @Nullable Instant arrived;

    Fixes(Calendar calendar) {
        this.calendar = calendar;
    }

    /** When the sentences that follow reached us; null for a log. */
    void arriving(@Nullable Instant arrived) {
        this.arrived = arrived;
    }

    void rmc(Sentence in, Observation out) {
        if (in.is(2, "A") && isMeasured(in.text(12))) {
            Matcher date = DATE.matcher(in.text(9));
            time(in, 1, date.matches() ? date(date.group(1), date.group(2), date.group(3)) : null, out);
            position(in, 3, out);
            out.put(Measure.SOG_KN, in.number(7));
            out.put(Measure.COG_DEG, in.number(8));
        }
    }

    void gga(Sentence in, Observation out) {
        if (MEASURED_QUALITIES.contains(in.text(6))) {
            time(in, 1, null, out);
            position(in, 2, out);
        }
    }

    void gns(Sentence in, Observation out) {
        if (MEASURED_MODE.matcher(in.text(6)).matches()) {
            time(in, 1, null, out);
            position(in, 2, out);
        }
    }

    /** The oldest form ends after the longitude. */
    void gll(Sentence in, Observation out) {
        if (!in.is(6, "V") && isMeasured(in.text(7))) {
            time(in, 5, null, out);
            position(in, 1, out);
        }
    }

    void zda(Sentence in, Observation out) {
        time(in, 1, date(in.text(2), in.text(3), in.text(4)), out);
    }

    static void vtg(Sentence in, Observation out) {
        if (isMeasured(in.text(9))) {
            out.put(Measure.COG_DEG, in.number(1));
            boolean lettered = in.fields().size() > 5;
            out.put(Measure.SOG_KN, in.number(lettered ? 5 : 3));
            out.put(Measure.SOG_KN, Units.knots(in.number(lettered ? 7 : 4), "K"));
        }
    }

    /** Returns false if the field is no time of day. */
    boolean time(Sentence in, int field, @Nullable LocalDate date, Observation out) {
        Matcher time = TIME.matcher(in.text(field));
        if (!time.matches()) {
            return false;
        }
        Duration timeOfDay = Duration.ofHours(Integer.parseInt(time.group(1)))
                .plusMinutes(Integer.parseInt(time.group(2)))
                .plusNanos(new BigDecimal(time.group(3)).movePointRight(9).longValue());
        Instant received = in.prefix().loggedAt() != null ? in.prefix().loggedAt() : arrived;
        out.at(
                timeOfDay,
                date == null ? calendar.undated(timeOfDay, received) : calendar.dated(date, timeOfDay, received));
        return true;
    }

    private static boolean isMeasured(String mode) {
        return mode.isEmpty() || MEASURED_MODE.matcher(mode).matches();
    }

    private static @Nullable LocalDate date(String day, String month, String year) {
        try {
            int said = Integer.parseInt(year);
            int full = year.length() == 2 ? FIRST_GPS_YEAR + Math.floorMod(said - FIRST_GPS_YEAR, 100) : said;
            return full < FIRST_GPS_YEAR || full > LAST_YEAR
                    ? null
                    : LocalDate.of(full, Integer.parseInt(month), Integer.parseInt(day));
        } catch (NumberFormatException | DateTimeException e) {
            return null;
        }
    }

    private static void position(Sentence in, int field, Observation out) {
        double lat = degrees(in.number(field)) * Units.sign(in.text(field + 1), "N", "S");
        double lon = degrees(in.number(field + 2)) * Units.sign(in.text(field + 3), "E", "W");
        if (Measure.LAT.isPossible(lat) && Measure.LON.isPossible(lon)) {
            out.put(Measure.LAT, lat);
            out.put(Measure.LON, lon);
        }
    }

    /** From dddmm.mm. */
    private static double degrees(double packed) {
        double minutes = packed % 100;
        return packed < 0 || minutes >= 60 ? Double.NaN : Math.floor(packed / 100) + minutes / 60;
    }
}
