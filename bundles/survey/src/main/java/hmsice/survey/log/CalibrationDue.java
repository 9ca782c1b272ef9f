package hmsice.survey.log;

import hmsice.api.Keyword;
import hmsice.api.Text;
import hmsice.api.monitor.AlertKind;
import hmsice.api.monitor.Condition;
import hmsice.api.ship.Ship;
import hmsice.survey.Formats;
import hmsice.survey.history.Stretch;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An instrument's or channel's last calibration and its next. The dates are null where none is logged. */
public record CalibrationDue(
        String subject, @Nullable Instant last, @Nullable LocalDate due, State state) {
    private static final int REMIND_DAYS = 30;

    public enum State implements Keyword {
        OVERDUE,
        DUE_SOON,
        NONE_LOGGED,
        IN_DATE;

        public Text label() {
            return switch (this) {
                case OVERDUE -> new Text("overdue", "已逾期");
                case DUE_SOON -> new Text("due soon", "即将到期");
                case NONE_LOGGED -> new Text("none logged", "无记录");
                case IN_DATE -> new Text("in date", "有效");
            };
        }
    }

    /** What can be calibrated: the instruments, then the channels. */
    public static List<String> subjects(Ship ship) {
        return Stream.concat(
                        ship.instruments().stream().map(Ship.InstrumentEntry::id),
                        ship.points().stream().flatMap(Stretch::channels))
                .distinct()
                .toList();
    }

    /** Every instrument, and each channel that has a calibration of its own; the most pressing first. */
    public static List<CalibrationDue> schedule(Ship ship, List<LogEntry> entries, Instant now) {
        LocalDate today = LocalDate.ofInstant(now, ZoneOffset.UTC);
        Set<String> subjects = Set.copyOf(subjects(ship));
        Map<String, CalibrationDue> schedule = new LinkedHashMap<>();
        ship.instruments()
                .forEach(each -> schedule.put(each.id(), new CalibrationDue(each.id(), null, null, State.NONE_LOGGED)));
        Set<Long> corrected = entries.stream()
                .filter(entry -> entry.note().due() != null)
                .map(entry -> entry.note().refersTo())
                .collect(Collectors.toSet());
        entries.stream()
                .filter(entry -> !corrected.contains(entry.number()))
                .map(LogEntry::note)
                .sorted(Comparator.comparing(Note::time))
                .forEach(note -> {
                    LocalDate due = note.due();
                    if (due != null && subjects.contains(note.subject())) {
                        State state = due.isBefore(today)
                                ? State.OVERDUE
                                : due.isAfter(today.plusDays(REMIND_DAYS)) ? State.IN_DATE : State.DUE_SOON;
                        schedule.put(note.subject(), new CalibrationDue(note.subject(), note.time(), due, state));
                    }
                });
        return schedule.values().stream()
                .sorted(Comparator.comparing(CalibrationDue::state))
                .toList();
    }

    /** The caution to show on the bridge, if any calibration is overdue or due soon. */
    static Optional<Condition> reminder(List<CalibrationDue> schedule, double holdS) {
        List<CalibrationDue> pressing = schedule.stream()
                .filter(each -> each.state == State.OVERDUE || each.state == State.DUE_SOON)
                .toList();
        if (pressing.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(Condition.ofSystem(
                "calibration-due",
                AlertKind.NOTICE,
                new Text("Calibration %s", "校准%s").with(pressing.get(0).state.label()),
                new Text("Readings may drift: %s.", "读数可能漂移：%s。")
                        .with(Formats.some(
                                pressing.stream()
                                        .map(each -> each.subject + " (" + each.due + ")")
                                        .toList(),
                                5)),
                new Text("Have it calibrated, and enter that in the log.", "请安排校准并记入日志。"),
                holdS));
    }
}
