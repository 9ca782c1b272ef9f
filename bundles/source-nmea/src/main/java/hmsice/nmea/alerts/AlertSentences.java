package hmsice.nmea.alerts;

import hmsice.nmea.sentence.Framing;
import hmsice.nmea.sentence.Sentence;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes the sentences of bridge alert management for one port, and keeps their sequence numbers. */
final class AlertSentences {
    private static final DateTimeFormatter TIME =
            DateTimeFormatter.ofPattern("HHmmss.SS", Locale.ROOT).withZone(ZoneOffset.UTC);
    /** It can be acknowledged at the central panel, with no need to see our display. */
    private static final String CATEGORY = "B";

    private static final int NEVER_ESCALATED = 0;
    /** Three of the longest entries fill a sentence. */
    private static final int ENTRIES_PER_LIST_SENTENCE = 3;

    private static final int MOST_LIST_SENTENCES = 99;
    private static final int LONGEST_ECHO = 7;

    private final String manufacturer;
    private int alertSequence = -1;
    private int listSequence = -1;
    private int heartbeatSequence = -1;

    AlertSentences(String manufacturer) {
        this.manufacturer = manufacturer;
    }

    /** The first sentence has the state and the title; the second, the description. */
    List<String> alf(WireAlert alert) {
        alertSequence = (alertSequence + 1) % 10;
        String state = String.join(",", TIME.format(alert.changedAt()), CATEGORY, alert.priority(), alert.state());
        String first = Framing.write("HSALF", 2, 1, alertSequence, state, entry(alert), NEVER_ESCALATED, alert.title());
        UnaryOperator<String> second =
                text -> Framing.write("HSALF", 2, 2, alertSequence, ",,,", entry(alert), NEVER_ESCALATED, text);
        return List.of(first, second.apply(alert.description(Framing.room(second.apply("")))));
    }

    List<String> alc(List<WireAlert> alerts) {
        listSequence = (listSequence + 1) % 100;
        int total = Math.min(
                MOST_LIST_SENTENCES,
                Math.max(1, (alerts.size() + ENTRIES_PER_LIST_SENTENCE - 1) / ENTRIES_PER_LIST_SENTENCE));
        List<String> sentences = new ArrayList<>();
        for (int i = 0; i < total; i++) {
            List<WireAlert> some = alerts.subList(
                    i * ENTRIES_PER_LIST_SENTENCE, Math.min(alerts.size(), (i + 1) * ENTRIES_PER_LIST_SENTENCE));
            String head = String.format(Locale.ROOT, "%02d,%02d,%02d,%d", total, i + 1, listSequence, some.size());
            sentences.add(Framing.write(
                    "HSALC",
                    Stream.concat(Stream.of(head), some.stream().map(this::entry))
                            .toArray()));
        }
        return sentences;
    }

    List<String> hbt(Duration interval, boolean working) {
        heartbeatSequence = (heartbeatSequence + 1) % 10;
        return List.of(Framing.write("HSHBT", interval.toSeconds(), working ? "A" : "V", heartbeatSequence));
    }

    /** Names the alert and the command as the ACN did. */
    static List<String> arc(Sentence acn, Instant now) {
        String echo = IntStream.rangeClosed(2, 5)
                .mapToObj(field -> Framing.text(acn.text(field), LONGEST_ECHO))
                .collect(Collectors.joining(","));
        return List.of(Framing.write("HSARC", TIME.format(now), echo));
    }

    private String entry(WireAlert alert) {
        return manufacturer + "," + alert.identifier() + "," + alert.instance() + "," + alert.revision();
    }
}
