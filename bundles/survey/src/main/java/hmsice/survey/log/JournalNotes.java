package hmsice.survey.log;

import com.fasterxml.jackson.databind.JsonNode;
import hmsice.api.Json;
import hmsice.api.Text;
import hmsice.api.archive.Archive;
import hmsice.api.journal.JournalEntry;
import hmsice.api.monitor.Alert;
import hmsice.api.monitor.AlertKind;
import hmsice.api.monitor.AlertState;
import hmsice.survey.Formats;
import hmsice.survey.history.Entries;
import java.io.IOException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** Turns the journal entries that a surveyor cares about into notes for the log. */
final class JournalNotes {
    /** The field of a note's data that has the id of its journal entry. */
    static final String SOURCE = "journal_id";

    private static final String FAULT = "fault";
    private static final int MOST_POINTS = 3;
    private static final Map<String, Text> ACCOUNTS = Map.of(
            "account-added", new Text("Account added.", "已添加账户。"),
            "account-removed", new Text("Account removed.", "已删除账户。"),
            "password-set", new Text("Password set.", "已设置密码。"),
            "display-paired", new Text("Display paired.", "已配对显示器。"),
            "display-revoked", new Text("Display revoked.", "已撤销显示器。"));
    private static final Set<String> FEATURE_CHANGES =
            Set.of("install", "update", "enable", "disable", "remove", "rollback", "reset");

    private final Archive archive;
    private final Archive.Numbered source;
    private final JournalEntry entry;
    private final JsonNode data;

    JournalNotes(Archive archive, Archive.Numbered source) {
        this.archive = archive;
        this.source = source;
        this.entry = source.entry();
        this.data = entry.data();
    }

    Optional<Note> note(Logbook logbook) throws IOException {
        Text account = ACCOUNTS.get(entry.kind());
        if (account != null) {
            return plain(Book.CHANGE, first("account", "display", "name"), account, false);
        }
        return switch (entry.kind()) {
            case Archive.ALERT -> fault(logbook);
            case Archive.SYSTEM_STARTED -> uncleanStop();
            case "calibration" -> calibration();
            case "calibration-removed" ->
                plain(Book.CALIBRATION, first("channel"), new Text("Correction removed.", "已撤销修正。"), false);
            case "not-stored" ->
                plain(
                        Book.FAULT,
                        "",
                        new Text(
                                        "The disk failed for too long: %d journal entries and %d sample blocks were not stored.",
                                        "磁盘故障时间过长：%d 条记录和 %d 个采样块未能保存。")
                                .with(
                                        data.path("entries").asLong(),
                                        data.path("sample_blocks").asLong()),
                        true);
            case "restored" ->
                plain(
                        Book.MAINTENANCE,
                        "",
                        new Text(
                                        "Restored from a backup made at %s. What was recorded after it is not here.",
                                        "已从 %s 的备份恢复，其后的记录不在其中。")
                                .with(first("made")),
                        false);
            default ->
                entry.kind().startsWith("feature-") || entry.kind().startsWith("licence-")
                        ? feature()
                        : Optional.empty();
        };
    }

    /** One note when a fault is first announced, and one when it has ended and been seen. */
    private Optional<Note> fault(Logbook logbook) throws IOException {
        Alert alert = Json.read(data, Alert.class);
        boolean fault = alert.kind() == AlertKind.SENSOR_FAULT || alert.kind() == AlertKind.SYSTEM_FAULT;
        // A sensor fault that outlasts its passage ends as a caution.
        if (!fault && alert.state() != AlertState.NORMAL) {
            return Optional.empty();
        }
        String key = alert.id() + "@" + alert.raisedAt();
        List<LogEntry> logged = logbook.entries().stream()
                .filter(each -> each.note().data().path(FAULT).asText().equals(key))
                .toList();
        JsonNode kept = Json.tree(Map.of(SOURCE, source.id(), FAULT, key));
        String subject = Formats.some(alert.points(), MOST_POINTS);
        if (logged.isEmpty() && fault) {
            return Optional.of(Note.of(
                    alert.raisedAt(),
                    Book.FAULT,
                    JournalEntry.SYSTEM,
                    subject,
                    new Text("%s. %s", "%s。%s").with(alert.title(), alert.danger()),
                    true,
                    kept));
        }
        if (logged.size() != 1 || alert.state() != AlertState.NORMAL) {
            return Optional.empty();
        }
        Text ended = new Text("Over, and acknowledged by %s.", "已消除，由 %s 应答。")
                .with(Objects.toString(alert.acknowledgedBy(), Formats.UNKNOWN));
        return Optional.of(new Note(
                alert.changedAt(),
                Book.FAULT,
                JournalEntry.SYSTEM,
                logged.get(0).note().subject(),
                ended,
                logged.get(0).number(),
                null,
                false,
                kept));
    }

    private Optional<Note> uncleanStop() throws IOException {
        Optional<JournalEntry> started = Entries.newest(archive, Archive.SYSTEM_STARTED, Instant.MIN, entry.time());
        if (started.isEmpty()
                || Entries.newest(archive, Archive.SYSTEM_STOPPED, started.get().time(), entry.time())
                        .isPresent()
                || Entries.newest(archive, "restored", started.get().time(), entry.time())
                        .isPresent()) {
            return Optional.empty();
        }
        return plain(
                Book.FAULT,
                "",
                new Text(
                        "Started after a power cut or a crash: the last run was not shut down.",
                        "断电或崩溃后重新启动：上次运行未正常关闭。"),
                true);
    }

    private Optional<Note> calibration() {
        Text method = first("method").equals("shunt") ? new Text("Shunt", "分流电阻") : new Text("Known load", "已知载荷");
        Text text = new Text(
                        "%s: expected %s µε, read %s µε before and %s µε after.", "%s：预期 %s µε，校准前读数 %s µε，校准后 %s µε。")
                .with(method, microstrain("expected_ue"), microstrain("before_ue"), microstrain("after_ue"));
        LocalDate due = LocalDate.ofInstant(entry.time(), ZoneOffset.UTC).plusYears(1);
        return Optional.of(new Note(
                entry.time(),
                Book.CALIBRATION,
                entry.who(),
                first("channel"),
                text,
                null,
                due,
                false,
                Json.tree(Map.of(SOURCE, source.id(), "calibration", data))));
    }

    private String microstrain(String field) {
        return Formats.number(data.path(field).asDouble(Double.NaN), 1);
    }

    /** A plug-in's fault is logged through its alert. */
    private Optional<Note> feature() throws IOException {
        String action = entry.kind().substring(entry.kind().indexOf('-') + 1);
        if (action.equals("refused") || action.equals(FAULT)) {
            return Optional.empty();
        }
        Text text = data.path("message").has("en")
                ? Json.read(data.path("message"), Text.class)
                : Text.untranslated(entry.kind());
        return plain(
                Book.CHANGE,
                (first("id", "feature") + " " + first("version")).strip(),
                text,
                entry.kind().startsWith("feature-") && FEATURE_CHANGES.contains(action));
    }

    private String first(String... fields) {
        return Arrays.stream(fields)
                .filter(data::hasNonNull)
                .findFirst()
                .map(field -> data.path(field).asText())
                .orElse("");
    }

    private Optional<Note> plain(Book book, String subject, Text text, boolean occasionalSurvey) {
        return Optional.of(
                Note.of(entry.time(), book, entry.who(), subject, text, occasionalSurvey, Map.of(SOURCE, source.id())));
    }
}
