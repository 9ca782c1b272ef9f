package hmsice.installer.trust;

import com.fasterxml.jackson.databind.JsonNode;
import hmsice.api.Json;
import hmsice.api.Keyword;
import hmsice.api.Text;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Version;

/**
 * What a feature is: {@code feature.json} in its file.
 *
 * @param notation what a licence must name; only a notation has one
 * @param bundles the modules it holds, each as {@code bundles/NAME.jar}
 */
public record Descriptor(
        int format,
        String id,
        String version,
        Kind kind,
        Text title,
        @Nullable String notation,
        List<String> bundles) {
    public static final int FORMAT = 1;
    public static final String BASE = "base";
    private static final Pattern NAME = Pattern.compile("[a-z0-9][a-z0-9-]{0,63}");
    private static final Pattern VERSION = Pattern.compile("\\d{1,9}\\.\\d{1,9}\\.\\d{1,9}(\\.[\\w-]{1,40})?");

    /** In the order they are listed and started. */
    public enum Kind implements Keyword {
        BASE,
        DRIVER,
        SOURCE,
        TOOL,
        NOTATION
    }

    public static Descriptor parse(byte[] json) throws Refusal {
        try {
            int format = Json.read(json, JsonNode.class).path("format").asInt();
            if (format != FORMAT) {
                throw new Refusal(
                        "its descriptor has format %d, and this release reads format %d",
                        "其描述文件格式为 %d，本版本只能读取格式 %d", format, FORMAT);
            }
            return Json.read(json, Descriptor.class).checked();
        } catch (IOException e) {
            String detail = String.valueOf(e.getMessage()).lines().findFirst().orElse("");
            throw new Refusal("its descriptor cannot be read: %s", "其描述文件无法读取：%s", detail).because(e);
        }
    }

    public Version number() {
        return Version.parseVersion(version);
    }

    public Descriptor withVersion(String other) {
        return new Descriptor(format, id, other, kind, title, notation, bundles);
    }

    public static boolean isName(@Nullable String name) {
        return name != null && NAME.matcher(name).matches();
    }

    private Descriptor checked() throws Refusal {
        require(isName(id) && !id.equals(BASE), "id", "ext-example");
        require(version != null && VERSION.matcher(version).matches(), "version", "1.0.0");
        require(kind != null && kind != Kind.BASE, "kind", "driver, source, tool, notation");
        require(title != null && title.en() != null && title.zh() != null, "title", "{\"en\":…,\"zh\":…}");
        require(
                kind == Kind.NOTATION ? notation != null && !notation.isBlank() : notation == null,
                "notation",
                "Turn (kind: notation)");
        require(
                bundles != null
                        && !bundles.isEmpty()
                        && bundles.stream().allMatch(Descriptor::isName)
                        && Set.copyOf(bundles).size() == bundles.size(),
                "bundles",
                "[\"ext-example\"]");
        return this;
    }

    private static void require(boolean met, String field, String example) throws Refusal {
        if (!met) {
            throw new Refusal(
                    "its descriptor has no valid '%s'; for example: %s", "其描述文件缺少有效的“%s”；例如：%s", field, example);
        }
    }
}
