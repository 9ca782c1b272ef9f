package hmsice.formats.description;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DescriptionTest {
    @TempDir
    Path folder;

    private URL part(String yaml) throws IOException {
        return Files.writeString(Files.createTempFile(folder, "part", ".yaml"), yaml)
                .toUri()
                .toURL();
    }

    @Test
    void laterPartsAddButDoNotReplaceAndABrokenOneIsLeftOut() throws IOException {
        JsonNode whole = Description.join(Stream.of(
                part("{title: first, paths: {a: 1}, tags: [x]}"),
                part("paths: [unclosed"),
                part("only text"),
                part(""),
                part("{title: second, paths: {a: 2, b: 3}, tags: [x, z]}")));

        assertThat(whole).hasToString("{\"title\":\"first\",\"paths\":{\"a\":1,\"b\":3},\"tags\":[\"x\",\"z\"]}");
    }
}
