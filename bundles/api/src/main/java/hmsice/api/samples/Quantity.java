package hmsice.api.samples;

import hmsice.api.Keyword;
import java.util.Arrays;

/** What a channel measures, and so its unit. */
public enum Quantity implements Keyword {
    MICROSTRAIN('e'),
    CELSIUS('t'),
    MEGAPASCAL('s'),
    OTHER('o');

    private final char wireCode;

    Quantity(char wireCode) {
        this.wireCode = wireCode;
    }

    byte wireCode() {
        return (byte) wireCode;
    }

    static Quantity ofWireCode(byte code) {
        return Arrays.stream(values())
                .filter(each -> each.wireCode == code)
                .findFirst()
                .orElse(OTHER);
    }
}
