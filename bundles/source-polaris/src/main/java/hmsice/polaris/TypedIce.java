package hmsice.polaris;

import hmsice.api.BadInputException;
import hmsice.api.Keyword;
import hmsice.api.Spelling;
import hmsice.api.ice.Tenths;
import hmsice.rules.polaris.IceType;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the items of {@code --ice}. */
final class TypedIce {
    private static final Pattern ITEM = Pattern.compile("([^=]+)=\\s*(\\d{1,2})(?:\\.0*|/10)?\\s*");

    private TypedIce() {}

    static Map<IceType, Integer> parse(List<String> items) {
        Map<IceType, Integer> tenths = new EnumMap<>(IceType.class);
        for (String item : items) {
            Matcher parts = ITEM.matcher(item);
            if (!parts.matches()) {
                throw new BadInputException(
                        "--ice: '" + item + "' is not TYPE=TENTHS; write whole tenths, such as thick_fy=7");
            }
            if (tenths.put(type(parts.group(1)), Integer.valueOf(parts.group(2))) != null) {
                throw new BadInputException("--ice: " + parts.group(1) + " is given twice; give each type once");
            }
        }
        int total = tenths.values().stream().mapToInt(Integer::intValue).sum();
        if (total > Tenths.ALL || (total < Tenths.ALL && tenths.containsKey(IceType.ICE_FREE))) {
            throw new BadInputException(
                    "--ice: the tenths add up to " + total + "; with ice-free water they must make 10");
        }
        return tenths;
    }

    private static IceType type(String typed) {
        List<String> names = Keyword.keys(IceType.class).stream()
                .map(key -> key.replace('-', '_'))
                .toList();
        return Keyword.parse(IceType.class, typed)
                .orElseThrow(() -> new BadInputException(
                        "--ice: '" + typed + "' is not an ice type; " + Spelling.hint(typed, names)));
    }
}
