package hmsice.formats.description;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import hmsice.api.Json;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.util.Map;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.constructor.SafeConstructor;

/** A document put together from YAML parts that bundles carry, so that no one part has to know the others. */
public enum Description {
    OPENAPI("META-INF/hms-ice/openapi.yaml"),
    SHIP_SCHEMA("META-INF/hms-ice/ship.schema.yaml");

    private static final Logger LOG = LoggerFactory.getLogger(Description.class);

    private final String entry;

    Description(String entry) {
        this.entry = entry;
    }

    /** Where a bundle keeps its part. */
    public String entry() {
        return entry;
    }

    /** Mappings and lists are joined. Of two single values the earlier stands. A part that cannot be read is left out. */
    public static JsonNode join(Stream<URL> parts) {
        ObjectNode whole = JsonNodeFactory.instance.objectNode();
        parts.forEach(part -> {
            try (InputStream in = part.openStream()) {
                Map<?, ?> content = new Yaml(new SafeConstructor(new LoaderOptions())).load(in);
                add(whole, Json.tree(content));
            } catch (IOException | RuntimeException e) {
                LOG.warn("{} is left out, as it is not a YAML mapping: {}", part, e.getMessage());
            }
        });
        return whole;
    }

    private static void add(JsonNode whole, JsonNode part) {
        if (whole instanceof ObjectNode mapping) {
            part.properties().forEach(field -> {
                JsonNode earlier = mapping.putIfAbsent(field.getKey(), field.getValue());
                if (earlier != null) {
                    add(earlier, field.getValue());
                }
            });
        } else if (whole instanceof ArrayNode list) {
            part.valueStream()
                    .filter(item -> list.valueStream().noneMatch(item::equals))
                    .forEach(list::add);
        }
    }
}
