package hmsice.tests.described;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import hmsice.tests.support.Product;
import java.util.List;

/** What {@code hms-ice schema} prints. */
public final class ShipSchema {
    static final YAMLMapper YAML = new YAMLMapper();
    static final JsonSchemaFactory SCHEMAS = JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V202012);

    private static JsonNode printed;

    private ShipSchema() {}

    static synchronized JsonNode schema() throws Exception {
        if (printed == null) {
            printed = Product.run("schema").json();
        }
        return printed;
    }

    public static List<String> mistakesIn(String shipFile) throws Exception {
        return SCHEMAS.getSchema(schema()).validate(YAML.readTree(shipFile)).stream()
                .map(Object::toString)
                .toList();
    }
}
