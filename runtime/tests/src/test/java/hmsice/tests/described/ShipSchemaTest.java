package hmsice.tests.described;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.SchemaId;
import com.networknt.schema.SchemaLocation;
import hmsice.tests.support.Checkout;
import hmsice.tests.support.Product;
import hmsice.tests.support.TestShip;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

/** Holds the ship file's JSON Schema to the real readers, by what {@code check} says of a file full of mistakes. */
public class ShipSchemaTest {
    private static final String NO_SUCH_KEY = "zzzzzzzzzzzz";
    /** Every kind of mapping, with just the values that decide which keys it has, or the range of another. */
    private static final String SKELETON = """
            {format: 1, name: Test, imo: 9999993, ice_class: PC6, length_m: 500, uiwl_m: 40, liwl_m: 40, points: points.csv,
             steel: {}, filter: {}, design: {}, bus: {broker: {}}, web: {}, retention: {}, hull: {bow: [{}], wave: [{}]},
             instruments: [
               {id: a, driver: replay},
               {id: b, driver: hyperion, channels: [{name: A, type: strain, compensation: T}, {name: T, type: temperature}]},
               {id: c, driver: labjack-t7, channels: [{name: B, type: strain, compensation: U}, {name: U, type: temperature}]},
               {id: d, driver: modbus, channels: [{name: C, type: strain, signal: volt, compensation: V}, {name: V, type: temperature}]}],
             sources: {icechart: {}, nmea: {ports: [
               {id: a, type: serial, transducers: {}}, {id: b, type: tcp, transducers: {}},
               {id: c, type: udp, alerts: report, transducers: {}}, {id: d, type: log, transducers: {}}]}},
             features: {ext-oblique: {}, ext-iceload: {arrays: [{capacity: {}}]},
               planning: {thrust: [{}], open_water: [{}], model_tests: {}}}}
            """;

    @Rule
    public final TemporaryFolder temporary = new TemporaryFolder();

    /** One mapping of the file: where it is, and what the schema says of its keys. */
    private record Mapping(String field, Map<String, JsonNode> keys) {}

    private final List<Mapping> mappings = new ArrayList<>();
    private final Set<JsonNode> reached = new HashSet<>();
    private final Map<String, String> said = new HashMap<>();

    @Test
    public void theSchemaHasExactlyTheKeysRangesAndChoicesThatTheReadersHave() throws Exception {
        JsonNode file = ShipSchema.YAML.readTree(SKELETON);
        spoil(file, ShipSchema.schema(), "");
        check(file);
        // What builds on the hull's form is checked only once that is right.
        check(((ObjectNode) file).without("hull"));

        Map<Map<String, JsonNode>, List<Mapping>> kinds =
                mappings.stream().collect(Collectors.groupingBy(Mapping::keys));
        kinds.forEach((keys, ofKind) -> assertThat(
                        ofKind.stream().flatMap(this::keysRead).distinct())
                .as("the keys of " + ofKind.get(0).field())
                .containsExactlyInAnyOrderElementsOf(keys.keySet()));
        mappings.forEach(mapping ->
                mapping.keys().forEach((key, schema) -> compareValues(mapping.field() + key, schema)));
        assertThat(reached)
                .as("the skeleton has every kind of mapping")
                .containsAll(ShipSchema.schema().findValues("then"));
        assertThat(said.values().stream().filter(problem -> problem.contains("out of range")))
                .hasSizeGreaterThan(100);
    }

    private void check(JsonNode file) throws Exception {
        Path ship = TestShip.write(temporary.getRoot().toPath(), "");
        Files.writeString(ship, ShipSchema.YAML.writeValueAsString(file));
        Pattern.compile("ship\\.yaml, line \\d+, (\\S+): (.*)")
                .matcher(Product.run("check", "--ship", ship).err())
                .results()
                .forEach(problem -> said.putIfAbsent(problem.group(1), problem.group(2)));
    }

    /** Gives each mapping every key of the schema, with a value that will be refused, and one key that nobody has. */
    private void spoil(JsonNode value, JsonNode schema, String field) throws Exception {
        if (value instanceof ObjectNode mapping) {
            Map<String, JsonNode> keys = new TreeMap<>();
            gather(schema, mapping, keys);
            String prefix = field.isEmpty() ? "" : field + ".";
            mappings.add(new Mapping(prefix, keys));
            for (Map.Entry<String, JsonNode> key : keys.entrySet()) {
                JsonNode wanted = key.getValue();
                if (mapping.has(key.getKey())) {
                    spoil(mapping.get(key.getKey()), wanted, prefix + key.getKey());
                } else {
                    assertThat(wanted.findValue("properties"))
                            .as("the skeleton needs " + prefix + key.getKey())
                            .isNull();
                    mapping.put(key.getKey(), wanted.has("minimum") ? "-1e30" : wanted.has("enum") ? NO_SUCH_KEY : "");
                }
            }
            mapping.put(NO_SUCH_KEY, 1);
        } else {
            for (int i = 0; i < value.size(); i++) {
                spoil(value.get(i), schema.get("items"), field + "[" + i + "]");
            }
        }
    }

    private void gather(JsonNode schema, JsonNode mapping, Map<String, JsonNode> keys) throws Exception {
        reached.add(schema);
        schema.path("properties").properties().forEach(key -> keys.put(key.getKey(), key.getValue()));
        if (schema.has("$ref")) {
            gather(ShipSchema.schema().at(schema.get("$ref").asText().substring(1)), mapping, keys);
        }
        for (JsonNode branch : schema.path("allOf")) {
            if (ShipSchema.SCHEMAS.getSchema(branch.get("if")).validate(mapping).isEmpty()) {
                gather(branch.get("then"), mapping, keys);
            }
        }
    }

    /** Those that the reader offers for the unknown key, and those that it did not call unknown. */
    private Stream<String> keysRead(Mapping mapping) {
        String hint = said.get(mapping.field() + NO_SUCH_KEY);
        assertThat(hint).as(mapping.field()).startsWith("unknown key; use one of ");
        return Stream.concat(
                choices(hint).stream(),
                mapping.keys().keySet().stream()
                        .filter(key ->
                                !said.getOrDefault(mapping.field() + key, "").startsWith("unknown key")));
    }

    private void compareValues(String field, JsonNode schema) {
        String problem = said.getOrDefault(field, "");
        Matcher range = Pattern.compile("out of range; use (\\S+) to (.+)").matcher(problem);
        // A register's range moves with first_register.
        if (range.find() && !field.endsWith(".register")) {
            assertThat(schema.get("minimum").decimalValue()).as(field).isEqualByComparingTo(range.group(1));
            assertThat(schema.has("maximum") ? plain(schema.get("maximum").decimalValue()) : "any size")
                    .as(field)
                    .isEqualTo(range.group(2));
        } else if (problem.contains("is not known; use one of ")) {
            assertThat(schema.get("enum").valueStream().map(JsonNode::asText))
                    .as(field)
                    .containsExactlyInAnyOrderElementsOf(choices(problem));
        }
    }

    private static String plain(BigDecimal number) {
        return number.stripTrailingZeros().toPlainString();
    }

    private static List<String> choices(String hint) {
        return List.of(hint.replaceFirst(".*use one of ", "").split(", ", -1));
    }

    @Test
    public void itIsAValidSchemaThatTakesTheExampleAndTheDocsAndRefusesMistakes() throws Exception {
        String example = Files.readString(Checkout.ROOT.resolve("runtime/cli/src/main/resources/hmsice/cli/ship.yaml"));
        assertThat(ShipSchema.SCHEMAS
                        .getSchema(SchemaLocation.of(SchemaId.V202012))
                        .validate(ShipSchema.schema()))
                .isEmpty();
        assertThat(example).startsWith("# yaml-language-server: $schema=ship.schema.json\n");
        assertThat(ShipSchema.mistakesIn(example)).isEmpty();
        for (String mistake : List.of(
                "colour: red",
                "filter: {stuck_s: 0}",
                "features: {nothing: {}}",
                "instruments: [{id: a, driver: replay}]",
                "instruments: [{id: a, driver: replay, file: a.csv, host: b}]")) {
            assertThat(ShipSchema.mistakesIn(example + mistake)).as(mistake).isNotEmpty();
        }

        List<String> parts = partsInTheDocs();
        assertThat(parts).hasSizeGreaterThan(10);
        for (String part : parts) {
            ObjectNode whole = (ObjectNode) ShipSchema.YAML.readTree(example);
            whole.setAll((ObjectNode) ShipSchema.YAML.readTree(part));
            assertThat(ShipSchema.mistakesIn(whole.toString())).as(part).isEmpty();
        }
    }

    /** One page's example is for a driver that its reader writes. */
    private static List<String> partsInTheDocs() throws IOException {
        List<String> parts = new ArrayList<>();
        try (Stream<Path> pages = Files.list(Checkout.ROOT.resolve("docs"))) {
            for (Path page : pages.filter(
                            each -> each.toString().endsWith(".md") && !each.endsWith("writing-a-driver.md"))
                    .toList()) {
                Pattern.compile("(?s)```yaml\n(.*?)```")
                        .matcher(Files.readString(page))
                        .results()
                        .forEach(block -> parts.add(block.group(1)));
            }
        }
        return parts;
    }
}
