package hmsice.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

class TargetsTest {
    private static final int SWAPS = 60;

    @TempDir
    private static Path folder;

    /** A seed that is refused would leave the fuzzers at the parser's door. */
    @TestFactory
    Stream<DynamicTest> everySeedIsAccepted() {
        return Targets.all().stream()
                .map(target -> DynamicTest.dynamicTest(target.name(), () -> {
                    Scratch scratch = scratch(target);
                    List<byte[]> seeds = target.seeds().make(scratch);
                    assertThat(seeds).isNotEmpty();
                    for (byte[] seed : seeds) {
                        assertThatCode(() -> target.parser().read(seed, scratch))
                                .as("%s, seed %d", target.name(), seeds.indexOf(seed))
                                .doesNotThrowAnyException();
                    }
                }));
    }

    @TestFactory
    Stream<DynamicTest> anExtremeValueIsReadOrRefused() {
        return Targets.all().stream()
                .map(target -> DynamicTest.dynamicTest(target.name(), () -> {
                    Scratch scratch = scratch(target);
                    List<byte[]> seeds = target.seeds().make(scratch);
                    Extremes extremes = new Extremes(1);
                    Map<String, String> escaped = new TreeMap<>();
                    for (int i = 0; i < SWAPS; i++) {
                        String input = extremes.swapped(new String(seeds.get(i % seeds.size()), ISO_8859_1));
                        try {
                            target.run(input.getBytes(ISO_8859_1), scratch);
                        } catch (Exception | AssertionError e) {
                            escaped.put(Trial.kind(e), e.toString());
                        }
                    }
                    assertThat(escaped).as(target.name()).isEmpty();
                }));
    }

    @TestFactory
    Stream<DynamicTest> whatOnceFailedIsReadOrRefused() throws IOException {
        Path kept = Path.of(System.getProperty("hmsice.checkout"), "runtime/fuzz/failed");
        List<DynamicTest> tests = new ArrayList<>();
        for (Path ofTarget : Workplace.list(kept)) {
            Target target = Targets.named(ofTarget.getFileName().toString());
            for (Path file : Workplace.list(ofTarget)) {
                tests.add(DynamicTest.dynamicTest(kept.relativize(file).toString(), () -> {
                    try (InputStream in = new GZIPInputStream(Files.newInputStream(file))) {
                        byte[] input = in.readAllBytes();
                        assertThatCode(() -> target.run(input, scratch(target)))
                                .as("%s", kept.relativize(file))
                                .doesNotThrowAnyException();
                    }
                }));
            }
        }
        assertThat(tests).isNotEmpty();
        return tests.stream();
    }

    private static Scratch scratch(Target target) throws IOException {
        return new Scratch(Files.createDirectories(folder.resolve(target.name())));
    }
}
