package hmsice.packaging;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.UUID;

/** The CycloneDX 1.6 bill of materials. The same parts give the same bytes. */
final class BillOfMaterials {
    private static final String PRODUCT = "hms-ice";

    private BillOfMaterials() {}

    static String of(String version, List<Part> parts) {
        ObjectNode bom = JsonNodeFactory.instance
                .objectNode()
                .put("bomFormat", "CycloneDX")
                .put("specVersion", "1.6")
                .put("serialNumber", "urn:uuid:" + UUID.nameUUIDFromBytes((version + parts).getBytes(UTF_8)))
                .put("version", 1);
        bom.putObject("metadata")
                .putObject("component")
                .put("type", "application")
                .put("bom-ref", PRODUCT)
                .put("name", PRODUCT)
                .put("version", version);
        ArrayNode components = bom.putArray("components");
        ArrayNode held =
                bom.putArray("dependencies").addObject().put("ref", PRODUCT).putArray("dependsOn");
        for (Part part : parts) {
            describe(part, components.addObject());
            held.add(part.title());
        }
        return bom.toPrettyString() + "\n";
    }

    private static void describe(Part part, ObjectNode component) {
        component.put("type", part.type()).put("bom-ref", part.title());
        String[] groupAndName = part.name().split(":", 2);
        if (groupAndName.length == 2) {
            component.put("group", groupAndName[0]);
        }
        component.put("name", groupAndName[groupAndName.length - 1]).put("version", part.version());
        component.putArray("licenses").addObject().putObject("license").put("id", part.licence());
        if (!part.purl().isEmpty()) {
            component.put("purl", part.purl());
        }
        if (!part.authors().isEmpty()) {
            component.put("publisher", part.authors());
        }
        if (!part.sha256().isEmpty()) {
            component.putArray("hashes").addObject().put("alg", "SHA-256").put("content", part.sha256());
        }
        if (!part.website().isEmpty()) {
            component
                    .putArray("externalReferences")
                    .addObject()
                    .put("type", "website")
                    .put("url", part.website());
        }
    }
}
