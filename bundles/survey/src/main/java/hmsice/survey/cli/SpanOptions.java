package hmsice.survey.cli;

import hmsice.survey.history.History;
import hmsice.survey.history.Span;
import hmsice.survey.history.StoredPassage;
import java.io.IOException;
import java.time.Instant;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** A picocli mixin: a passage, or a part of one. */
final class SpanOptions {
    @Option(names = "--passage", paramLabel = "N", description = "Its number (default: the last).")
    private @Nullable String passage;

    @Option(
            names = "--from",
            paramLabel = "TIME",
            description = "Such as 2027-01-31T14:05, in UTC (default: the passage's start).")
    private @Nullable String from;

    @Option(names = "--to", paramLabel = "TIME", description = "Likewise (default: its end).")
    private @Nullable String to;

    StoredPassage passage(History history) throws IOException {
        return history.passage(Objects.requireNonNullElse(passage, "last"));
    }

    /** With both ends given, or with {@code whole} and no passage named, it is not tied to a passage. */
    Span span(History history, boolean whole) throws IOException {
        boolean free = passage == null && (whole || (from != null && to != null));
        return Span.typed(
                from,
                to,
                free ? new Span(Instant.MIN, Instant.MAX) : passage(history).span());
    }
}
