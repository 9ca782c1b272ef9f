package hmsice.nmea.sentence;

import java.util.List;
import java.util.regex.Pattern;

/**
 * One sentence that has passed its checksum, or has none.
 *
 * @param fields the address, such as {@code GPRMC}, and then the fields, so that they count from 1
 * @param checked whether it had a checksum
 */
public record Sentence(List<String> fields, boolean checked, Prefix prefix) {
    private static final Pattern NUMBER = Pattern.compile("[-+]?([0-9]{1,12}\\.?|[0-9]{0,12}\\.[0-9]{1,20})");
    private static final int TALKER_LENGTH = 2;

    public String address() {
        return fields.get(0);
    }

    /** A maker's own sentence has no talker: Garmin's PGRMC is no RMC. */
    public boolean isProprietary() {
        return address().charAt(0) == 'P' && Character.isLetter(address().charAt(1));
    }

    /** The address without its talker. */
    public String type() {
        return isProprietary() ? address() : address().substring(TALKER_LENGTH);
    }

    /** Tells apart the devices that share a port. */
    public String sender() {
        return prefix.source() + "/" + (isProprietary() ? address() : address().substring(0, TALKER_LENGTH));
    }

    /** In upper case; empty when the sentence ends before it. */
    public String text(int field) {
        return field < fields.size() ? fields.get(field) : "";
    }

    public boolean is(int field, String text) {
        return text(field).equals(text);
    }

    /** NaN when it is empty or not a plain decimal. */
    public double number(int field) {
        return NUMBER.matcher(text(field)).matches() ? Double.parseDouble(text(field)) : Double.NaN;
    }
}
