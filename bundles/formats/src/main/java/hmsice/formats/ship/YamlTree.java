package hmsice.formats.ship;

import hmsice.api.BadInputException;
import hmsice.api.ship.Settings;
import hmsice.formats.text.Line;
import hmsice.formats.text.TextLines;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;

/** Turns a YAML file into {@link Settings} nodes. Values stay text, and no tag constructs anything. */
final class YamlTree {
    private static final int MOST_CHARACTERS = 2_000_000;
    private static final int MOST_VALUES = 200_000;
    private static final int DEEPEST = 20;

    private final Path file;
    private final Collection<String> problems;
    private int values;
    private long characters;

    private YamlTree(Path file, Collection<String> problems) {
        this.file = file;
        this.problems = problems;
    }

    /** Adds to the problems what does not stop the reading, and throws for what does. */
    static Settings.Mapping read(Path file, Collection<String> problems) throws IOException {
        Node root = compose(file);
        if (!(root instanceof MappingNode mapping)) {
            throw new BadInputException(file + ", line " + (root == null ? 1 : line(root))
                    + ": expected 'key: value' lines, starting with 'format: 1'; hms-ice init writes an example");
        }
        return new YamlTree(file, problems).mapping(mapping, line(root), 0);
    }

    private static @Nullable Node compose(Path file) throws IOException {
        LoaderOptions limits = new LoaderOptions();
        limits.setNestingDepthLimit(DEEPEST);
        // What aliases expand to is counted below, which lets a long list share one anchor.
        limits.setMaxAliasesForCollections(MOST_VALUES);
        try {
            return new Yaml(limits).compose(new StringReader(text(file)));
        } catch (MarkedYAMLException e) {
            Mark mark = e.getProblemMark();
            Mark opened = e.getContextMark();
            String since = opened == null || opened.getLine() == mark.getLine()
                    ? ""
                    : " (" + e.getContext() + " from line " + (opened.getLine() + 1) + ")";
            throw new BadInputException(
                    file + ", line " + (mark.getLine() + 1) + ": " + e.getProblem() + since
                            + "; indent with spaces, put a space after each colon, and quote values that hold one",
                    e);
        } catch (YAMLException e) {
            throw new BadInputException(file + ": not a ship file: " + e.getMessage(), e);
        }
    }

    private static String text(Path file) throws IOException {
        StringBuilder text = new StringBuilder();
        try (TextLines lines = TextLines.open(file)) {
            for (Line line = lines.next(); line != null; line = lines.next()) {
                text.append(line.text().replace('\u00A0', ' ')).append('\n');
                if (text.length() > MOST_CHARACTERS) {
                    throw new BadInputException(
                            file + ": over " + MOST_CHARACTERS + " characters; is this the ship file?");
                }
            }
            if (lines.cutOff()) {
                throw new BadInputException(file + ": its compressed data break off; copy the file again");
            }
        }
        return text.toString();
    }

    private Settings.Node convert(Node node, int line, int depth) {
        characters += node instanceof ScalarNode scalar ? scalar.getValue().length() : 0;
        if (++values > MOST_VALUES || depth > DEEPEST || characters > MOST_CHARACTERS) {
            throw new BadInputException(
                    file + ", line " + line + ": with its aliases written out, the file has over " + MOST_VALUES
                            + " values, " + MOST_CHARACTERS + " characters or " + DEEPEST + " levels; remove aliases");
        }
        if (node instanceof MappingNode mapping) {
            return mapping(mapping, line, depth);
        }
        if (node instanceof SequenceNode sequence) {
            return new Settings.Sequence(
                    line,
                    sequence.getValue().stream()
                            .map(item -> convert(item, line(item), depth + 1))
                            .toList());
        }
        return new Settings.Scalar(
                line, node instanceof ScalarNode scalar && !node.getTag().equals(Tag.NULL) ? scalar.getValue() : "");
    }

    private Settings.Mapping mapping(MappingNode node, int line, int depth) {
        Map<String, Settings.Node> entries = new LinkedHashMap<>();
        List<Settings.Node> merged = new ArrayList<>();
        for (NodeTuple entry : node.getValue()) {
            int keyLine = line(entry.getKeyNode());
            Settings.Node value = convert(entry.getValueNode(), keyLine, depth + 1);
            if (!(entry.getKeyNode() instanceof ScalarNode key)) {
                problems.add(file + ", line " + keyLine + ": a key must be a single word");
            } else if (key.getTag().equals(Tag.MERGE)) {
                merged.addAll(value instanceof Settings.Sequence several ? several.items() : List.of(value));
            } else {
                characters += key.getValue().length();
                Settings.Node earlier = entries.putIfAbsent(key.getValue(), value);
                if (earlier != null) {
                    problems.add(file + ", line " + keyLine + ", " + key.getValue() + ": already given on line "
                            + earlier.line() + "; keep one");
                }
            }
        }
        for (Settings.Node defaults : merged) {
            if (defaults instanceof Settings.Mapping mapping) {
                mapping.entries().forEach(entries::putIfAbsent);
            } else {
                problems.add(file + ", line " + defaults.line() + ", <<: expected an alias of 'key: value' lines");
            }
        }
        return new Settings.Mapping(line, Collections.unmodifiableMap(entries));
    }

    private static int line(Node node) {
        return node.getStartMark().getLine() + 1;
    }
}
