package hmsice.api.ship;

import hmsice.api.BadInputException;
import hmsice.api.Json;
import hmsice.api.Keyword;
import hmsice.api.Sha256;
import hmsice.api.Spelling;
import java.math.BigDecimal;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads one mapping of the ship file. A wrong or missing value is noted with its line and field and a stand-in is
 * returned, so that {@link #verify} can list every mistake at once; nothing read may be used before that call.
 */
public final class Settings {
    /** A piece of the file, with the line it starts on. */
    public sealed interface Node {
        int line();
    }

    public record Scalar(int line, String text) implements Node {}

    public record Sequence(int line, List<Node> items) implements Node {}

    public record Mapping(int line, Map<String, Node> entries) implements Node {}

    private record Problem(int line, String text) {}

    /** Reading more digits would take quadratic time. */
    private static final int LONGEST_NUMBER = 400;

    private static final int MOST_SECTIONS = 4_096;

    private final Path file;
    private final String prefix;
    private final Mapping mapping;
    private final Set<String> asked = new LinkedHashSet<>();
    private final Map<String, Problem> problemsByPlace = new LinkedHashMap<>();
    private final List<Settings> children = new ArrayList<>();

    /** A reader of a mapping at {@code field}, such as {@code instruments[0]}; empty for the whole file. */
    public Settings(Path file, String field, Mapping mapping) {
        this.file = file;
        this.prefix = field.isEmpty() || field.endsWith(".") ? field : field + ".";
        this.mapping = mapping;
    }

    public static Settings empty(String field) {
        return new Settings(Path.of("ship.yaml"), field, new Mapping(1, Map.of()));
    }

    /** A reader of the same mapping that has read nothing yet. */
    public Settings fresh() {
        return new Settings(file, prefix, mapping);
    }

    /** Hands the keys not yet read to a new reader, whose owner verifies them. */
    public Settings rest() {
        Map<String, Node> rest = new LinkedHashMap<>(mapping.entries());
        rest.keySet().removeAll(asked);
        asked.addAll(rest.keySet());
        return new Settings(file, prefix, new Mapping(mapping.line(), rest));
    }

    public Set<String> keys() {
        return Collections.unmodifiableSet(mapping.entries().keySet());
    }

    /** The same for two mappings that say the same, whatever their layout and the order of their keys. */
    public String digest() {
        return Sha256.of(Json.bytes(content(mapping)));
    }

    private static Object content(Node node) {
        if (node instanceof Mapping nested) {
            Map<String, Object> entries = new TreeMap<>();
            nested.entries().forEach((key, value) -> entries.put(key, content(value)));
            return entries;
        }
        return node instanceof Sequence sequence
                ? sequence.items().stream().map(Settings::content).toList()
                : ((Scalar) node).text().strip();
    }

    public boolean has(String key) {
        return node(key) != null;
    }

    public String text(String key) {
        require(key);
        return text(key, "");
    }

    public String text(String key, String fallback) {
        Node node = node(key);
        if (node instanceof Scalar scalar) {
            return scalar.text().strip();
        }
        if (node != null) {
            problem(key, "expected a single value");
        }
        return fallback;
    }

    /** A file named relative to the ship file. */
    public Path path(String key) {
        try {
            return file.resolveSibling(text(key));
        } catch (InvalidPathException e) {
            problem(key, "not a file name: " + e.getReason());
            return file;
        }
    }

    public double number(String key, double min, double max) {
        require(key);
        return number(key, min, max, min);
    }

    public double number(String key, double min, double max, double fallback) {
        String text = text(key, "");
        if (text.isEmpty()) {
            return fallback;
        }
        try {
            double value = new BigDecimal(text.length() > LONGEST_NUMBER ? "" : text).doubleValue();
            if (value >= min && value <= max) {
                return value;
            }
            problem(key, text + " is out of range; use " + plain(min) + " to " + plain(max));
        } catch (NumberFormatException e) {
            problem(key, "'" + text + "' is not a number; write digits and a decimal point, with no unit");
        }
        return fallback;
    }

    public int integer(String key, int min, int max) {
        require(key);
        return integer(key, min, max, min);
    }

    public int integer(String key, int min, int max, int fallback) {
        double value = number(key, min, max, fallback);
        if (value != Math.rint(value)) {
            problem(key, value + " is not a whole number");
        }
        return (int) value;
    }

    public boolean flag(String key, boolean fallback) {
        String text = text(key, Boolean.toString(fallback)).toLowerCase(Locale.ROOT);
        boolean yes = List.of("true", "yes", "on").contains(text);
        if (!yes && !List.of("false", "no", "off").contains(text)) {
            problem(key, "'" + text + "' is neither true nor false");
        }
        return yes;
    }

    public <E extends Enum<E> & Keyword> E keyword(String key, Class<E> type) {
        require(key);
        return keyword(key, type.getEnumConstants()[0]);
    }

    public <E extends Enum<E> & Keyword> E keyword(String key, E fallback) {
        String text = text(key, fallback.key());
        Class<E> type = fallback.getDeclaringClass();
        return Keyword.parse(type, text).orElseGet(() -> {
            problem(key, "'" + text + "' is not known; " + Spelling.hint(text, Keyword.keys(type)));
            return fallback;
        });
    }

    /** A list of single values; one value alone counts as a list of one. */
    public List<String> texts(String key) {
        List<String> texts = new ArrayList<>();
        for (Node item : items(key)) {
            if (item instanceof Scalar scalar) {
                texts.add(scalar.text().strip());
            } else {
                note(item.line(), key, "expected a list of single values");
            }
        }
        return texts;
    }

    /** A nested mapping, verified with this one; empty where absent. */
    public Settings section(String key) {
        Node node = node(key);
        return child(key, node == null ? new Mapping(mapping.line(), Map.of()) : node);
    }

    /** A list of nested mappings, verified with this one. */
    public List<Settings> sections(String key) {
        List<Node> items = items(key);
        if (items.size() > MOST_SECTIONS) {
            problem(key, "over " + MOST_SECTIONS + " items; list fewer");
            return List.of();
        }
        return IntStream.range(0, items.size())
                .mapToObj(i -> child(key + "[" + i + "]", items.get(i)))
                .toList();
    }

    /** Notes a mistake that only the caller can see. The first one for a field stands. */
    public void problem(String key, String what) {
        note(mapping.entries().getOrDefault(key, mapping).line(), key, what);
    }

    /** Every mistake so far in line order, with the keys that nobody asked for. */
    public List<String> problems() {
        return allProblems()
                .sorted(Comparator.comparingInt(Problem::line))
                .map(Problem::text)
                .toList();
    }

    /** Throws a {@link BadInputException} that lists {@link #problems}, if there are any. */
    public void verify() {
        List<String> all = problems();
        if (!all.isEmpty()) {
            throw new BadInputException(all);
        }
    }

    private Stream<Problem> allProblems() {
        Stream<Problem> unknown = mapping.entries().entrySet().stream()
                .filter(entry -> !asked.contains(entry.getKey()))
                .map(entry -> new Problem(
                        entry.getValue().line(),
                        where(entry.getValue().line(), entry.getKey()) + "unknown key; "
                                + Spelling.hint(entry.getKey(), asked)));
        return Stream.concat(
                Stream.concat(problemsByPlace.values().stream(), unknown),
                children.stream().flatMap(Settings::allProblems));
    }

    private void note(int line, String key, String what) {
        String where = where(line, key);
        problemsByPlace.putIfAbsent(where, new Problem(line, where + what));
    }

    private String where(int line, String key) {
        return file + ", line " + line + ", " + prefix + key + ": ";
    }

    private void require(String key) {
        if (!has(key)) {
            problem(key, "missing; add it");
        }
    }

    private @Nullable Node node(String key) {
        asked.add(key);
        Node node = mapping.entries().get(key);
        return node instanceof Scalar scalar && scalar.text().isBlank() ? null : node;
    }

    private List<Node> items(String key) {
        Node node = node(key);
        if (node == null) {
            return List.of();
        }
        return node instanceof Sequence sequence ? sequence.items() : List.of(node);
    }

    private Settings child(String field, Node node) {
        if (node instanceof Mapping nested) {
            Settings child = new Settings(file, prefix + field, nested);
            children.add(child);
            return child;
        }
        note(node.line(), field, "expected 'key: value' lines here");
        return new Settings(file, prefix + field, new Mapping(node.line(), Map.of()));
    }

    private static String plain(double value) {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
                : "any size";
    }
}
