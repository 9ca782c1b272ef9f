package hmsice.survey.report;

import hmsice.api.Text;
import hmsice.api.journal.JournalEntry;
import hmsice.survey.Formats;
import hmsice.survey.history.Span;
import hmsice.survey.log.Book;
import hmsice.survey.log.LogEntry;
import hmsice.survey.log.Note;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Prints the log's entries of a survey's period. */
record LogTables(List<LogEntry> log, Span period, Paper paper) {
    static final int MOST_ROWS = 150;

    Optional<Note> lastTest() {
        return log.stream()
                .map(LogEntry::note)
                .filter(note -> note.book() == Book.TEST)
                .reduce((earlier, later) -> later);
    }

    private boolean inPeriod(LogEntry entry) {
        return !entry.note().time().isBefore(period.from());
    }

    void entries(Book... books) {
        newest(
                new Text("No.|Time (UTC)|By|Entry", "序号|时间（UTC）|记录人|内容"),
                log.stream()
                        .filter(entry -> List.of(books).contains(entry.note().book()) && inPeriod(entry))
                        .map(entry -> List.of(
                                entry.number(),
                                entry.note().time(),
                                entry.note().who().equals(JournalEntry.SYSTEM)
                                        ? new Text("system", "系统")
                                        : entry.note().who(),
                                said(entry.note())))
                        .toList());
    }

    /** Each fault with all that was entered on it, if any of that falls in the period. */
    void faults() {
        Map<Long, List<LogEntry>> threadOfEntry = new HashMap<>();
        List<List<LogEntry>> threads = new ArrayList<>();
        for (LogEntry entry : log) {
            List<LogEntry> thread = threadOfEntry.get(entry.note().refersTo());
            if (thread == null && entry.note().book() == Book.FAULT) {
                thread = new ArrayList<>();
                threads.add(thread);
            }
            if (thread != null) {
                thread.add(entry);
                threadOfEntry.put(entry.number(), thread);
            }
        }
        newest(
                new Text("No.|Time (UTC)|Fault|Cause and repair", "序号|时间（UTC）|故障|原因与修理"),
                threads.stream()
                        .filter(thread -> thread.stream().anyMatch(this::inPeriod))
                        .map(thread -> faultRow(thread.get(0), thread.subList(1, thread.size())))
                        .toList());
    }

    private static List<?> faultRow(LogEntry fault, List<LogEntry> followUps) {
        List<Text> texts = new ArrayList<>();
        followUps.forEach(entry -> texts.add(
                new Text("[%d] %s", "[%d] %s").with(entry.number(), entry.note().text())));
        if (followUps.stream().allMatch(entry -> entry.note().who().equals(JournalEntry.SYSTEM))) {
            texts.add(new Text("No cause entered.", "尚未填写原因。"));
        }
        return List.of(fault.number(), fault.note().time(), said(fault.note()), Formats.joined(texts, " "));
    }

    private static Text said(Note note) {
        Text text = note.subject().isEmpty()
                ? note.text()
                : new Text("%s · %s", "%s · %s").with(note.subject(), note.text());
        Long refersTo = note.refersTo();
        return refersTo == null ? text : new Text("%s (on entry %d)", "%s（关于第 %d 条）").with(text, refersTo);
    }

    private void newest(Text header, List<? extends List<?>> rows) {
        paper.table(header, rows.subList(Math.max(0, rows.size() - MOST_ROWS), rows.size()));
        if (rows.size() > MOST_ROWS) {
            paper.notice(new Text(
                            "%d earlier ones are not printed; the log's CSV export has them all.",
                            "另有 %d 条较早的条目未打印，完整内容见日志的 CSV 导出。")
                    .with(rows.size() - MOST_ROWS));
        }
    }
}
