package hmsice.survey.log;

import hmsice.api.Json;
import hmsice.api.Text;
import hmsice.api.archive.Archive;
import hmsice.api.journal.JournalEntry;
import hmsice.survey.history.Entries;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Whether the log is as it was written.
 *
 * @param anchor of the last entry, to be noted somewhere else
 */
public record Verification(boolean intact, long entries, String anchor, List<Text> problems) {
    private static final Text UNREADABLE = new Text("Line %d is not an entry.", "第 %d 行不是有效条目。");
    private static final Text ALTERED = new Text("Entry %d has been altered.", "第 %d 条已被改动。");
    private static final Text ONE_MISSING = new Text("Entry %d is missing.", "第 %d 条缺失。");
    private static final Text MISSING = new Text("Entries %d to %d are missing.", "第 %d 至 %d 条缺失。");
    private static final Text OUT_OF_ORDER = new Text("Entry %d is repeated or out of order.", "第 %d 条重复或顺序错误。");
    private static final Text UNCHAINED = new Text(
            "Entry %d does not follow from the one before; one of them was replaced.", "第 %d 条与前一条不衔接，其中一条已被替换。");
    private static final Text REWRITTEN =
            new Text("Entry %d differs from %s: it or an earlier one was rewritten.", "第 %d 条与%s不符：该条或更早的条目已被重写。");
    private static final Text NO_HEAD = new Text(
            "The log's head is missing or damaged; its last entries may have been removed.", "日志的链头缺失或损坏，末尾条目可能已被删除。");

    private static final Text HEAD = new Text("the log's head", "日志链头");
    private static final Text JOURNAL = new Text("the journal's note of it", "系统记录中的摘要");
    private static final Text GIVEN = new Text("the anchor given", "所给锚点");

    /** The anchors that the journal has kept. */
    public static List<Anchor> journalled(Archive archive) throws IOException {
        List<Anchor> anchors = new ArrayList<>();
        for (JournalEntry entry : Entries.all(archive, Anchor.KIND)) {
            anchors.add(Json.read(entry.data(), Anchor.class));
        }
        return anchors;
    }

    /** The anchors are read before the file, so an entry added meanwhile does no harm. */
    public static Verification of(Logbook logbook, List<Anchor> journalled, List<Anchor> given) throws IOException {
        Optional<Anchor> head = logbook.head();
        List<Optional<LogLine>> lines = logbook.content().lines();
        List<Text> problems = new ArrayList<>();
        Map<Long, String> hashes = new HashMap<>();
        Anchor last = Anchor.START;
        for (int i = 0; i < lines.size(); i++) {
            LogLine line = lines.get(i).orElse(null);
            if (line == null) {
                problems.add(UNREADABLE.with(i + 1));
            } else {
                // The number of an altered entry cannot be trusted.
                Anchor here = line.whole() ? line.anchor() : new Anchor(last.number() + 1, line.hash());
                link(last, line).ifPresent(problems::add);
                hashes.putIfAbsent(here.number(), here.hash());
                last = here.number() > last.number() ? here : last;
            }
        }
        if (head.isEmpty() && !lines.isEmpty()) {
            problems.add(NO_HEAD);
        }
        long known = Stream.of(head.stream(), journalled.stream(), given.stream())
                .flatMap(anchors -> anchors)
                .mapToLong(Anchor::number)
                .max()
                .orElse(0);
        if (known > last.number()) {
            problems.add(missing(last.number() + 1, known));
        }
        contradiction(head.stream().toList(), HEAD, hashes).ifPresent(problems::add);
        contradiction(journalled, JOURNAL, hashes).ifPresent(problems::add);
        contradiction(given, GIVEN, hashes).ifPresent(problems::add);
        return new Verification(problems.isEmpty(), hashes.size(), last.text(), problems);
    }

    private static Optional<Text> link(Anchor last, LogLine line) {
        long number = line.entry().number();
        if (!line.whole()) {
            return Optional.of(ALTERED.with(last.number() + 1));
        }
        if (number != last.number() + 1) {
            return Optional.of(
                    number > last.number() ? missing(last.number() + 1, number - 1) : OUT_OF_ORDER.with(number));
        }
        return line.entry().previous().equals(last.hash()) ? Optional.empty() : Optional.of(UNCHAINED.with(number));
    }

    private static Text missing(long first, long last) {
        return first == last ? ONE_MISSING.with(first) : MISSING.with(first, last);
    }

    private static Optional<Text> contradiction(List<Anchor> anchors, Text source, Map<Long, String> hashes) {
        return anchors.stream()
                .filter(anchor ->
                        !hashes.getOrDefault(anchor.number(), anchor.hash()).startsWith(anchor.hash()))
                .findFirst()
                .map(anchor -> REWRITTEN.with(anchor.number(), source));
    }
}
