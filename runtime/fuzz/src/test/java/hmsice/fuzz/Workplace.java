package hmsice.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;

/** A target's folder during a long run. */
record Workplace(Path folder) {
    static final String PROPERTY = "hmsice.fuzz.work";
    private static final String INPUT = ".gz";

    Workplace(String target) {
        this(Path.of(System.getProperty(PROPERTY), target));
    }

    Scratch scratch() {
        return new Scratch(folder.resolve("scratch"));
    }

    Path seeds() {
        return folder.resolve("seeds");
    }

    /** Starts afresh from the target's seeds. */
    void prepare(Target target) throws Exception {
        Scratch own = new Scratch(folder);
        own.emptied("");
        for (String name : List.of("scratch", "findings")) {
            own.emptied(name);
        }
        int number = 0;
        for (byte[] seed : target.seeds().make(scratch())) {
            own.write("seeds/" + number++, seed);
        }
    }

    void keep(String kind, byte[] input, Throwable failure) {
        StringWriter trace = new StringWriter();
        failure.printStackTrace(new PrintWriter(trace));
        try (OutputStream out =
                new GZIPOutputStream(Files.newOutputStream(folder.resolve("findings/" + kind + INPUT)))) {
            out.write(input);
            Files.write(
                    folder.resolve("findings/" + kind + ".txt"),
                    trace.toString().getBytes(UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    List<Path> findings() throws IOException {
        return list(folder.resolve("findings")).stream()
                .filter(file -> file.toString().endsWith(INPUT))
                .toList();
    }

    static List<Path> list(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.sorted().toList();
        }
    }
}
