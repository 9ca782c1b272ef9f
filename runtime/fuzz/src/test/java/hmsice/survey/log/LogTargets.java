package hmsice.survey.log;

import static java.nio.charset.StandardCharsets.UTF_8;

import hmsice.api.Json;
import hmsice.fuzz.Fixtures;
import hmsice.fuzz.Parts;
import hmsice.fuzz.Posted;
import hmsice.fuzz.Scratch;
import hmsice.fuzz.Target;
import hmsice.survey.history.Span;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The ship's log, and the notes, times and anchors that people type. */
public final class LogTargets {
    private static final String NOTE = """
            {"book":"fault","subject":"P1","text":"Cable chafed","time":"2027-01-30T14:05+08:00","occasional_survey":true}""";

    private LogTargets() {}

    public static List<Target> all() {
        return List.of(
                new Target("logbook", IOException.class, LogTargets::logs, (input, scratch) -> {
                    byte[][] parts = Parts.split(input, 2);
                    scratch.write("logbook/log.jsonl", parts[0]);
                    scratch.write("logbook/head.json", parts[1]);
                    Logbook book = new Logbook(scratch.folder(), Fixtures.CLOCK);
                    book.head();
                    if (book.entries().stream().map(Json::bytes).toList().isEmpty()) {
                        throw new IOException("it has no entry");
                    }
                }),
                new Target(
                        "log-note",
                        scratch -> List.of(
                                Parts.join(NOTE, "2027-01-31", "12:" + "0a".repeat(8)),
                                Parts.join(
                                        "{\"book\":\"calibration\",\"subject\":\"S1\",\"text\":\"Shunt\",\"due\":\"2028-01-01\"}",
                                        "2027-01-31 14:05:06.5 UTC",
                                        "1:" + "f".repeat(64))),
                        (input, scratch) -> {
                            byte[][] parts = Parts.split(input, 3);
                            note(parts[0], scratch);
                            Span.time(new String(parts[1], UTF_8));
                            Anchor.typed(new String(parts[2], UTF_8));
                        }));
    }

    private static Note note(byte[] json, Scratch scratch) throws IOException {
        return new Posted(json).json(TypedNote.class).checked("mate", Fixtures.ship(scratch), List.of(), Fixtures.NOW);
    }

    private static List<byte[]> logs(Scratch scratch) throws IOException {
        Path home = scratch.emptied("original");
        new Logbook(home, Fixtures.CLOCK).append(note(NOTE.getBytes(UTF_8), scratch));
        return List.of(Parts.join(
                Files.readAllBytes(home.resolve("logbook/log.jsonl")),
                Files.readAllBytes(home.resolve("logbook/head.json"))));
    }
}
