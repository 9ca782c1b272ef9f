package hmsice.api;

import java.util.Arrays;
import java.util.Locale;
import java.util.function.Function;

/** Words for the crew, in English and Simplified Chinese. Always plain text, never markup. */
public record Text(String en, String zh) {
    /** For what has no translation: names, numbers, an instrument's own message. */
    public static Text untranslated(String text) {
        return new Text(text, text);
    }

    /** Fills in both languages; an argument that is itself a {@code Text} follows the language. */
    public Text with(Object... arguments) {
        return new Text(fill(en, arguments, Text::en), fill(zh, arguments, Text::zh));
    }

    private static String fill(String pattern, Object[] arguments, Function<Text, String> language) {
        Object[] values = Arrays.stream(arguments)
                .map(argument -> argument instanceof Text text ? language.apply(text) : argument)
                .toArray();
        return String.format(Locale.ROOT, pattern, values);
    }
}
