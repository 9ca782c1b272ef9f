package hmsice.survey.history;

import hmsice.api.BadInputException;
import hmsice.api.samples.SampleBlock;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** From one time up to another. */
public record Span(Instant from, Instant to) {
    private static final Pattern TIME = Pattern.compile(
            "(\\d{4}-\\d\\d-\\d\\d)(?:[T ]\\s*([\\d:.]+)\\s*(Z|UTC|[+-][\\d:]+)?)?", Pattern.CASE_INSENSITIVE);

    /** As a user gave it; an end that is not given is that of the fallback. */
    public static Span typed(@Nullable String from, @Nullable String to, Span fallback) {
        Span span = new Span(from == null ? fallback.from : time(from), to == null ? fallback.to : time(to));
        if (span.to.isBefore(span.from)) {
            throw new BadInputException(
                    "The end, " + span.to + ", is before the start, " + span.from + ". Check 'from' and 'to'.");
        }
        return span;
    }

    /** A date, with or without a time. Without an offset it is UTC. */
    public static Instant time(String typed) {
        Matcher parts = TIME.matcher(typed.strip());
        String problem = "'" + typed + "' is not a time; write it as 2027-01-31 or 2027-01-31T14:05, in UTC.";
        if (!parts.matches()) {
            throw new BadInputException(problem);
        }
        try {
            String offset = Objects.requireNonNullElse(parts.group(3), "Z");
            LocalDateTime local = parts.group(2) == null
                    ? LocalDate.parse(parts.group(1)).atStartOfDay()
                    : LocalDateTime.parse(parts.group(1) + "T" + parts.group(2));
            return local.toInstant(Character.isLetter(offset.charAt(0)) ? ZoneOffset.UTC : ZoneOffset.of(offset));
        } catch (DateTimeException e) {
            throw new BadInputException(problem, e);
        }
    }

    public static Span around(Instant time, Duration each) {
        return new Span(time.minus(each), time.plus(each));
    }

    public double seconds() {
        return (SampleBlock.microsOf(to) - SampleBlock.microsOf(from)) / 1e6;
    }

    public boolean holds(Instant time) {
        return !time.isBefore(from) && time.isBefore(to);
    }

    public Optional<Span> within(Span other) {
        Span both = new Span(from.isAfter(other.from) ? from : other.from, to.isBefore(other.to) ? to : other.to);
        return both.from.isBefore(both.to) ? Optional.of(both) : Optional.empty();
    }
}
