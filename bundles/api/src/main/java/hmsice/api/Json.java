package hmsice.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;

/**
 * The product's one JSON dialect: snake_case names, ISO 8601 times, null for a number that is not known (NaN in
 * Java), and unknown fields ignored so that later releases can add some.
 */
public final class Json {
    private static final ObjectMapper MAPPER = JsonMapper.builder()
            .propertyNamingStrategy(new PropertyNamingStrategies.SnakeCaseStrategy())
            .addModule(new JavaTimeModule())
            .addModule(new SimpleModule()
                    .addSerializer(Double.class, new UnknownAsNull())
                    .addSerializer(double.class, new UnknownAsNull())
                    .addSerializer(double[].class, new UnknownsAsNulls())
                    .addDeserializer(double[].class, new NullsAsUnknowns())
                    .addDeserializer(double.class, new NullAsUnknown()))
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .disable(SerializationFeature.WRITE_DATES_AS_TIMESTAMPS)
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .build();

    private Json() {}

    public static byte[] bytes(Object value) {
        try {
            return MAPPER.writeValueAsBytes(value);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static String string(Object value) {
        return new String(bytes(value), UTF_8);
    }

    public static JsonNode tree(Object value) {
        return MAPPER.valueToTree(value);
    }

    public static <T> T read(byte[] json, Class<T> type) throws IOException {
        T value = MAPPER.readValue(json, type);
        if (value == null) {
            throw new IOException("expected a JSON object, found null");
        }
        return value;
    }

    public static <T> T read(JsonNode json, Class<T> type) throws IOException {
        return read(bytes(json), type);
    }

    /** Jackson remembers every class it has met, which would pin a removed plug-in in memory. */
    public static void forgetClasses() {
        MAPPER.clearCaches();
    }

    private static final class UnknownAsNull extends JsonSerializer<Double> {
        @Override
        public void serialize(Double value, JsonGenerator out, SerializerProvider unused) throws IOException {
            if (Double.isFinite(value)) {
                out.writeNumber(value);
            } else {
                out.writeNull();
            }
        }
    }

    private static final class UnknownsAsNulls extends JsonSerializer<double[]> {
        @Override
        public void serialize(double[] values, JsonGenerator out, SerializerProvider provider) throws IOException {
            provider.defaultSerializeValue(Arrays.stream(values).boxed().toList(), out);
        }
    }

    private static final class NullsAsUnknowns extends JsonDeserializer<double[]> {
        @Override
        public double[] deserialize(JsonParser in, DeserializationContext context) throws IOException {
            return Arrays.stream(context.readValue(in, Double[].class))
                    .mapToDouble(value -> value == null ? Double.NaN : value)
                    .toArray();
        }
    }

    private static final class NullAsUnknown extends JsonDeserializer<Double> {
        @Override
        public Double deserialize(JsonParser in, DeserializationContext unused) throws IOException {
            return in.getDoubleValue();
        }

        @Override
        public Double getNullValue(DeserializationContext unused) {
            return Double.NaN;
        }
    }
}
