package hmsice.fuzz;

import com.fasterxml.jackson.databind.JsonNode;
import hmsice.api.Json;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.time.Instant;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/** JSON for any of the product's records with every field filled, so that seeds follow the types as they grow. */
public final class Examples {
    private static final Map<Type, Object> PLAIN = Map.of(
            String.class,
            "P1",
            Instant.class,
            Fixtures.NOW,
            LocalDate.class,
            "2027-01-31",
            boolean.class,
            true,
            Boolean.class,
            true,
            JsonNode.class,
            Map.of("a", 1));

    private Examples() {}

    public static byte[] json(Class<?> type) {
        return Json.bytes(value(type));
    }

    /** As {@link StateFile} keeps it. */
    public static byte[] stateFile(Class<?> type) {
        return Json.bytes(new TreeMap<>(Map.of("format", 1, "data", value(type))));
    }

    private static Object value(Type type) {
        if (type instanceof ParameterizedType generic) {
            Type[] held = generic.getActualTypeArguments();
            return held.length == 2 ? Map.of(value(held[0]), value(held[1])) : List.of(value(held[0]));
        }
        Class<?> plain = (Class<?>) type;
        if (plain.isRecord()) {
            Map<String, Object> fields = new LinkedHashMap<>();
            for (RecordComponent field : plain.getRecordComponents()) {
                fields.put(
                        field.getName().replaceAll("[A-Z]", "_$0").toLowerCase(Locale.ROOT),
                        value(field.getGenericType()));
            }
            return fields;
        }
        if (plain.isArray()) {
            return List.of(value(plain.getComponentType()));
        }
        return plain.isEnum() ? plain.getEnumConstants()[0] : PLAIN.getOrDefault(type, 1);
    }
}
