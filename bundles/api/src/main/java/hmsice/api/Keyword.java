package hmsice.api;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** An enum that files and JSON spell in lower case with hyphens: WEB_FRAME is {@code web-frame}. */
public interface Keyword {
    String name();

    @JsonValue
    default String key() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Reads a keyword as people type it: in any letter case, with spaces or underscores for hyphens. */
    static <E extends Enum<E> & Keyword> Optional<E> parse(Class<E> type, String typed) {
        String key = typed.strip().replaceAll("[\\s_]+", "-");
        return Arrays.stream(type.getEnumConstants())
                .filter(constant -> constant.key().equalsIgnoreCase(key))
                .findFirst();
    }

    static <E extends Enum<E> & Keyword> List<String> keys(Class<E> type) {
        return Arrays.stream(type.getEnumConstants())
                .map(constant -> constant.key())
                .toList();
    }
}
