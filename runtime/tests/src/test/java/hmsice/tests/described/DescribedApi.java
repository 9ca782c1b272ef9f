package hmsice.tests.described;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.JsonMetaSchema;
import com.networknt.schema.JsonSchema;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.NonValidationKeyword;
import com.networknt.schema.SchemaId;
import com.networknt.schema.SchemaLocation;
import com.networknt.schema.SchemaValidatorsConfig;
import com.networknt.schema.SpecVersion;
import hmsice.api.Json;
import hmsice.tests.support.WebClient;
import io.swagger.v3.parser.OpenAPIV3Parser;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.Socket;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A client that holds each request and answer to the OpenAPI description that the server gives. */
public final class DescribedApi {
    private static final int USUAL_BODY_BYTES = 65_536;
    private static final JsonSchemaFactory SCHEMAS = JsonSchemaFactory.getInstance(
            SpecVersion.VersionFlag.V202012,
            builder -> builder.metaSchema(JsonMetaSchema.builder(JsonMetaSchema.getV202012())
                    .keyword(new NonValidationKeyword("components"))
                    .build()));
    private static final SchemaValidatorsConfig WITH_FORMATS =
            SchemaValidatorsConfig.builder().formatAssertionsEnabled(true).build();

    private WebClient client;
    private final JsonNode description;
    private final Map<String, JsonNode> operations = new LinkedHashMap<>();
    private final Map<String, ExtremeRequests.Request> examples = new LinkedHashMap<>();
    private final Set<String> succeeded = new HashSet<>();

    public DescribedApi(WebClient client) throws IOException {
        this.client = client;
        description = client.get("/api/openapi.json").json();
        description
                .get("paths")
                .properties()
                .forEach(path -> path.getValue()
                        .properties()
                        .forEach(method -> operations.put(
                                method.getKey().toUpperCase(Locale.ROOT) + " " + path.getKey(), method.getValue())));
        // Clients are told to expect new fields; here, one that is not described is a mistake.
        description.findParents("properties").stream()
                .flatMap(DescribedApi::withNested)
                .forEach(schema -> ((ObjectNode) schema).put("additionalProperties", false));
    }

    private static Stream<JsonNode> withNested(JsonNode schema) {
        return Stream.concat(
                Stream.of(schema),
                schema.get("properties")
                        .valueStream()
                        .flatMap(field -> field.findParents("properties").stream())
                        .flatMap(DescribedApi::withNested));
    }

    /** By Swagger's parser, by JSON Schema's own meta-schema, and references that lead nowhere. */
    public List<String> mistakes() {
        List<String> mistakes = new ArrayList<>(
                new OpenAPIV3Parser().readContents(description.toString()).getMessages());
        JsonSchema meta = SCHEMAS.getSchema(SchemaLocation.of(SchemaId.V202012));
        Stream.concat(
                        description.at("/components/schemas").valueStream(),
                        description.get("paths").findValues("schema").stream())
                .forEach(schema -> meta.validate(schema).forEach(mistake -> mistakes.add(mistake + " in " + schema)));
        description.findValuesAsText("$ref").stream()
                .filter(ref -> description.at(ref.substring(1)).isMissingNode())
                .forEach(mistakes::add);
        return mistakes;
    }

    public Set<String> described() {
        Set<String> lines = new TreeSet<>();
        operations.forEach((name, operation) -> {
            JsonNode security = operation.get("security");
            String open = List.of("anyone", "nobody", "loopback").get(security.size());
            String role = security.isEmpty()
                    ? ""
                    : security.findValue("account").get(0).asText();
            lines.add(line(
                    name,
                    open,
                    role,
                    operation.path("x-max-body-bytes").asInt(name.startsWith("GET") ? 0 : USUAL_BODY_BYTES)));
        });
        return lines;
    }

    public Set<String> served() throws IOException {
        return client.get("/api/routes")
                .json()
                .get("routes")
                .valueStream()
                .map(route -> {
                    String name = route.get("method").asText() + " "
                            + route.get("path").asText();
                    // Each panel's script is a route of its own, with the panel's role.
                    return name.startsWith("GET /api/panels/")
                            ? line("GET /api/panels/{script}", "nobody", "bridge", 0)
                            : line(
                                    name,
                                    route.get("open").asText(),
                                    route.get("role").asText(),
                                    route.get("max_body_bytes").asInt());
                })
                .collect(Collectors.toSet());
    }

    private static String line(String name, String open, String role, int maxBodyBytes) {
        return name + (open.equals("anyone") ? "" : " for " + role) + ", open to " + open + ", " + maxBodyBytes
                + " bytes";
    }

    public List<String> neverSucceeded() {
        return operations.keySet().stream()
                .filter(name -> !succeeded.contains(name))
                .toList();
    }

    /** The first request made of each operation. */
    Map<String, ExtremeRequests.Request> examples() {
        return examples;
    }

    JsonNode operation(String name) {
        return operations.get(name);
    }

    /** Reads the stream's first event. */
    JsonNode event() throws IOException {
        try (Socket socket = client.open("GET", "/api/events", "")) {
            String line = new BufferedReader(new InputStreamReader(socket.getInputStream(), UTF_8))
                    .lines()
                    .filter(each -> each.startsWith("data: "))
                    .findFirst()
                    .orElseThrow();
            JsonNode event = parse(line.substring("data: ".length()));
            validate(description.at("/components/schemas/bridge.EventStreamsEvent"), event, "an event");
            succeeded.add("GET /api/events");
            return event;
        }
    }

    /** Sends a request such as {@code GET /api/trace?point=A}. A body is JSON with single quotes, where JSON is taken. */
    WebClient.Answer call(String request, String body) throws IOException {
        String[] parts = request.split("[ ?]", 3);
        String name = operationOf(parts[0] + " " + parts[1]);
        JsonNode operation = operations.get(name);
        if (parts.length == 3) {
            assertThat(operation.get("parameters").findValuesAsText("name"))
                    .as(request)
                    .contains(parts[2].replaceAll("=[^&]*", "").split("&", -1));
        }
        JsonNode takes = operation.at("/requestBody/content/application~1json/schema");
        String sent = takes.isMissingNode() ? body : body.replace('\'', '"');
        if (!takes.isMissingNode() && !sent.isEmpty()) {
            validate(takes, parse(sent), request);
        }
        WebClient.Answer answer = client.send(parts[0], request.substring(parts[0].length() + 1), sent);
        examples.putIfAbsent(
                name, new ExtremeRequests.Request(parts[0], request.substring(parts[0].length() + 1), sent));
        JsonNode response = operation.get("responses").path(String.valueOf(answer.status()));
        JsonNode content =
                (response.has("content") ? response : description.at("/components/responses/Refusal")).get("content");
        String type = answer.head().replaceAll("(?s).*Content-Type: ([\\w/+-]+).*", "$1");
        assertThat(content.has(type) || content.has("*/*"))
                .as(request + " gives " + type)
                .isTrue();
        if (type.equals("application/json")) {
            validate(content.get(type).get("schema"), answer.json(), request);
        }
        if (answer.status() == 200) {
            succeeded.add(name);
        }
        if (answer.head().matches("(?s).*Set-Cookie: hmsice-login-\\w+=\\w.*")) {
            client = client.withCookieOf(answer);
        }
        return answer;
    }

    private String operationOf(String asked) {
        return operations.containsKey(asked)
                ? asked
                : operations.keySet().stream()
                        .filter(name -> asked.matches(name.replaceAll("\\{\\w+}", "[^/]+")))
                        .findFirst()
                        .orElseThrow(() -> new AssertionError(asked + " is not described"));
    }

    private void validate(JsonNode schema, JsonNode value, String what) {
        ObjectNode rooted = schema.deepCopy();
        rooted.set("components", description.get("components"));
        assertThat(SCHEMAS.getSchema(rooted, WITH_FORMATS).validate(value))
                .as(what)
                .isEmpty();
    }

    private static JsonNode parse(String json) throws IOException {
        return Json.read(json.getBytes(UTF_8), JsonNode.class);
    }
}
