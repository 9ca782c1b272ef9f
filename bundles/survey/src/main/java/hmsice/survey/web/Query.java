package hmsice.survey.web;

import hmsice.api.BadInputException;
import hmsice.api.Keyword;
import hmsice.api.web.Request;
import hmsice.survey.Language;
import hmsice.survey.history.History;
import hmsice.survey.history.Span;
import java.io.IOException;
import java.time.Instant;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads a request's parameters. An empty one counts as absent. */
record Query(Request request) {
    @Nullable
    String optional(String name) {
        return request.parameter(name).filter(value -> !value.isBlank()).orElse(null);
    }

    String text(String name, String fallback) {
        return Objects.requireNonNullElse(optional(name), fallback);
    }

    <E extends Enum<E> & Keyword> E keyword(String name, Class<E> type, String fallback) {
        return Keyword.parse(type, text(name, fallback))
                .orElseThrow(
                        () -> new BadInputException(name + ": use one of " + String.join(", ", Keyword.keys(type))));
    }

    double number(String name, double fallback) {
        try {
            return Double.parseDouble(text(name, Double.toString(fallback)));
        } catch (NumberFormatException e) {
            throw new BadInputException(name + ": not a number", e);
        }
    }

    Language language() {
        return keyword("lang", Language.class, "en");
    }

    /** The ends that are not given are those of the passage, which is the last unless one is named. */
    Span span(History history) throws IOException {
        String from = optional("from");
        String to = optional("to");
        return Span.typed(
                from,
                to,
                from != null && to != null
                        ? new Span(Instant.MIN, Instant.MAX)
                        : history.passage(text("passage", "last")).span());
    }
}
