package hmsice.tests.described;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.util.RawValue;
import hmsice.api.Json;
import hmsice.tests.support.WebClient;
import java.io.IOException;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;

/** Sound requests with one described parameter or field at a time swapped for an extreme value. */
public final class ExtremeRequests {
    /** As JSON. A parameter gets the same without the quotes. */
    private static final List<String> VALUES = List.of(
            "null",
            "true",
            "[]",
            "{}",
            "[null]",
            "[{}]",
            "0",
            "-1",
            "0.0000001",
            "1e-320",
            "1e308",
            "-1e308",
            "1e999",
            "1e999999999",
            "2147483647",
            "-2147483648",
            "9223372036854775807",
            "-9223372036854775808",
            "\"\"",
            "\" \"",
            "\"NaN\"",
            "\"Infinity\"",
            "\"%s%n\"",
            "\"../..\"",
            "\"a\\nb\"",
            "\":,:\"",
            "\"冰\"",
            "\"0001-01-01T00:00:00Z\"",
            "\"9999-12-31T23:59:59Z\"",
            "\"+1000000000-12-31T23:59:59Z\"",
            "\"-1000000000-01-01T00:00:00Z\"",
            "\"+999999999-12-31\"",
            "\"" + "9".repeat(3000) + "\"");

    record Request(String method, String target, String body) {}

    private final Random random = new Random(1);
    private final int valuesPerPlace;
    private final List<Request> requests = new ArrayList<>();
    private final Map<Integer, Integer> statuses = new TreeMap<>();

    public ExtremeRequests(DescribedApi toured, int valuesPerPlace) throws IOException {
        this.valuesPerPlace = Math.min(valuesPerPlace, VALUES.size());
        for (Map.Entry<String, Request> sound : toured.examples().entrySet()) {
            JsonNode operation = toured.operation(sound.getKey());
            for (JsonNode parameter : operation.path("parameters")) {
                swapParameter(sound.getKey().split(" ", 2)[1], sound.getValue(), parameter);
            }
            swapFields(sound.getValue(), operation.at("/requestBody/content/application~1json/schema/properties"));
        }
    }

    /** How many answers had each status. */
    public Map<Integer, Integer> statuses() {
        return statuses;
    }

    /** The requests that the server neither served nor refused. */
    public List<String> failuresAt(WebClient client) throws IOException {
        List<String> failures = new ArrayList<>();
        for (Request request : requests) {
            WebClient.Answer answer = client.send(request.method(), request.target(), request.body());
            statuses.merge(answer.status(), 1, Integer::sum);
            if (answer.status() >= 500) {
                failures.add(request.toString().replaceAll("9{100,}", "99…") + " gave " + answer.status());
            }
        }
        return failures;
    }

    private void swapParameter(String template, Request sound, JsonNode parameter) {
        String name = parameter.get("name").asText();
        String[] pathAndQuery = (sound.target() + "?").split("\\?", -1);
        for (String value : someValues()) {
            String text = URLEncoder.encode(value.replace("\"", "").replace("\\n", "\n"), UTF_8)
                    .replace("+", "%20");
            String[] segments = pathAndQuery[0].split("/", -1);
            String query = pathAndQuery[1];
            int segment = List.of(template.split("/", -1)).indexOf("{" + name + "}");
            if (segment >= 0) {
                segments[segment] = text;
            } else {
                query = name + "=" + text + ("&" + query).replaceAll("&" + name + "=[^&]*|&$", "");
            }
            requests.add(new Request(
                    sound.method(), String.join("/", segments) + (query.isEmpty() ? "" : "?" + query), sound.body()));
        }
    }

    private void swapFields(Request sound, JsonNode described) throws IOException {
        if (described.isMissingNode()) {
            return;
        }
        ObjectNode body = Json.read((sound.body().isEmpty() ? "{}" : sound.body()).getBytes(UTF_8), ObjectNode.class);
        described.properties().forEach(field -> swapField(sound, body, body, field.getKey()));
        for (JsonNode list : body.valueStream().toList()) {
            if (list.path(0) instanceof ObjectNode item) {
                item.deepCopy().properties().forEach(field -> swapField(sound, body, item, field.getKey()));
            }
        }
    }

    private void swapField(Request sound, ObjectNode body, ObjectNode owner, String name) {
        ObjectNode before = owner.deepCopy();
        for (String value : someValues()) {
            owner.putRawValue(name, new RawValue(value));
            requests.add(new Request(sound.method(), sound.target(), body.toString()));
        }
        owner.remove(name);
        if (before.has(name)) {
            owner.set(name, before.get(name));
        }
    }

    private List<String> someValues() {
        List<String> values = new ArrayList<>(VALUES);
        Collections.shuffle(values, random);
        return values.subList(0, valuesPerPlace);
    }
}
