package hmsice.base.notations;

import hmsice.api.BadInputException;
import hmsice.api.Text;
import hmsice.api.monitor.Advice;
import hmsice.api.monitor.Alert;
import hmsice.api.monitor.AlertKind;
import hmsice.api.operation.Circumstances;
import hmsice.api.operation.Evidence;
import hmsice.api.operation.NotationStates;
import hmsice.api.operation.NotationStates.Choice;
import hmsice.api.operation.OperatingNotation;
import hmsice.api.plugin.Notation;
import hmsice.api.plugin.PluginGuard;
import hmsice.api.ship.Ship;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The running notations: their layouts, their modes, and the one or two pieces of their advice that apply. */
public final class NotationBoard {
    private static final Logger LOG = LoggerFactory.getLogger(NotationBoard.class);
    private static final int MOST_ADVICE = 2;
    /** A mode outlasts its evidence, as ramming does while the ship backs off. */
    private static final Duration EVIDENCE_LASTS = Duration.ofMinutes(1);

    private static final Set<AlertKind> ADVISED = Set.of(AlertKind.WARNING, AlertKind.ALARM, AlertKind.SAFETY_HINT);
    private static final Text IF = new Text("If %s: %s", "如正在%s：%s");

    /** How sure it is that a notation's advice applies, surest first. */
    private enum Standing {
        CHOSEN,
        SUGGESTED,
        UNKNOWN,
        RULED_OUT
    }

    private record Known(Ship ship, Alert alert, Circumstances circumstances) implements Notation.Situation {}

    /** The motion and modes that led to an alert; by the time anyone reads it, the ship may have stopped. */
    private record Announced(Circumstances circumstances, Set<String> suggested) {}

    private record Ranked(Standing standing, int position, Advice advice) {}

    private static final class Entry {
        final Notation notation;
        final NotationStates.State layout;
        Evidence evidence = Evidence.NONE;
        Instant suggestedUntil = Instant.MIN;

        Entry(Notation notation, NotationStates.State layout) {
            this.notation = notation;
            this.layout = layout;
        }
    }

    private final Ship ship;
    private final PluginGuard guard;
    private List<Entry> entries = List.of();
    private Map<String, Choice> choices = Map.of();
    private Map<Long, Announced> announced = Map.of();

    public NotationBoard(Ship ship, PluginGuard guard) {
        this.ship = ship;
        this.guard = guard;
    }

    /** Takes in the notations now running, the crew's choices by notation, and the latest evidence. */
    public NotationStates update(List<Notation> running, Map<String, Choice> crewChoices, Circumstances now) {
        choices = crewChoices;
        entries = running.stream()
                .flatMap(
                        notation -> entries.stream()
                                .filter(entry -> entry.notation == notation)
                                .findAny()
                                .or(() -> meet(notation))
                                .stream())
                .sorted(Comparator.comparingInt(this::placeInShipFile).thenComparing(entry -> entry.layout.notation()))
                .toList();
        List<NotationStates.State> states =
                entries.stream().map(entry -> state(entry, now)).toList();
        String met = states.stream()
                .filter(state -> state.findings().isEmpty() && !state.notation().equals(Notation.BASE))
                .map(NotationStates.State::notation)
                .collect(Collectors.joining(", "));
        return new NotationStates(met.isEmpty() ? Notation.BASE : Notation.BASE + " (" + met + ")", states);
    }

    /** What to add to each alert's own advice, by its id. */
    public Map<String, List<Advice>> advise(List<Alert> alerts, Circumstances now) {
        Set<String> suggested = entries.stream()
                .filter(entry -> entry.evidence == Evidence.FOR)
                .map(entry -> entry.layout.notation())
                .collect(Collectors.toSet());
        Map<Long, Announced> standing = new HashMap<>();
        Map<String, List<Advice>> advice = new HashMap<>();
        for (Alert alert : alerts) {
            if (ADVISED.contains(alert.kind())) {
                Announced then = announced.getOrDefault(alert.announcement(), new Announced(now, suggested));
                standing.put(alert.announcement(), then);
                Circumstances mixed = new Circumstances(
                        now.design(),
                        then.circumstances().data(),
                        then.circumstances().time(),
                        now.ice());
                advice.put(alert.id(), best(new Known(ship, alert, mixed), then.suggested()));
            }
        }
        announced = standing;
        return advice;
    }

    private List<Advice> best(Known situation, Set<String> suggestedThen) {
        List<Ranked> ranked = new ArrayList<>();
        for (Entry entry : entries) {
            Standing standing = standing(entry, suggestedThen);
            List<Advice> offered = standing == Standing.RULED_OUT
                    ? List.of()
                    : ask(entry.notation, "advising", () -> List.copyOf(entry.notation.advise(situation)))
                            .orElse(List.of());
            NotationStates.Mode mode = entry.layout.mode();
            if (standing == Standing.UNKNOWN && mode != null) {
                offered = offered.stream()
                        .limit(1)
                        .map(each -> new Advice(each.source(), IF.with(mode.title(), each.text())))
                        .toList();
            }
            for (int position = 0; position < offered.size(); position++) {
                ranked.add(new Ranked(standing, position, offered.get(position)));
            }
        }
        // Each mode in effect gives its best before any gives its second; guesses come only when none applies.
        boolean anySure = ranked.stream().anyMatch(each -> each.standing() != Standing.UNKNOWN);
        return ranked.stream()
                .filter(each -> !anySure || each.standing() != Standing.UNKNOWN)
                .sorted(Comparator.comparingInt(Ranked::position).thenComparing(Ranked::standing))
                .limit(MOST_ADVICE)
                .map(Ranked::advice)
                .toList();
    }

    private Standing standing(Entry entry, Set<String> suggestedThen) {
        String name = entry.layout.notation();
        return switch (choices.getOrDefault(name, Choice.AUTO)) {
            case ON -> Standing.CHOSEN;
            case OFF -> Standing.RULED_OUT;
            case AUTO -> {
                if (entry.layout.mode() == null || entry.evidence == Evidence.FOR || suggestedThen.contains(name)) {
                    yield Standing.SUGGESTED;
                }
                yield entry.evidence == Evidence.NONE ? Standing.UNKNOWN : Standing.RULED_OUT;
            }
        };
    }

    private Optional<Entry> meet(Notation notation) {
        return ask(
                notation,
                "checking the layout",
                () -> new Entry(
                        notation,
                        new NotationStates.State(
                                notation.name(),
                                List.copyOf(notation.checkLayout(ship)),
                                List.copyOf(notation.analysisNeeded(ship)),
                                notation instanceof OperatingNotation operating
                                        ? new NotationStates.Mode(operating.mode(), Choice.AUTO, Evidence.NONE, false)
                                        : null)));
    }

    private NotationStates.State state(Entry entry, Circumstances now) {
        NotationStates.State layout = entry.layout;
        if (layout.mode() == null || !(entry.notation instanceof OperatingNotation operating)) {
            return layout;
        }
        Evidence latest = ask(operating, "judging its mode", () -> operating.evidenceOfMode(now))
                .orElse(Evidence.NONE);
        if (latest == Evidence.FOR) {
            entry.suggestedUntil = now.time().plus(EVIDENCE_LASTS);
        }
        entry.evidence = now.time().isBefore(entry.suggestedUntil) ? Evidence.FOR : latest;
        Choice choice = choices.getOrDefault(layout.notation(), Choice.AUTO);
        boolean inEffect = choice == Choice.ON || (choice == Choice.AUTO && entry.evidence == Evidence.FOR);
        return new NotationStates.State(
                layout.notation(),
                layout.findings(),
                layout.analysis(),
                new NotationStates.Mode(layout.mode().title(), choice, entry.evidence, inEffect));
    }

    private int placeInShipFile(Entry entry) {
        return IntStream.range(0, ship.notations().size())
                .filter(i -> ship.notations().get(i).equalsIgnoreCase(entry.layout.notation()))
                .findFirst()
                .orElse(Integer.MAX_VALUE);
    }

    private <T> Optional<T> ask(Notation notation, String doing, Callable<T> question) {
        try {
            return guard.call(notation, doing, question);
        } catch (BadInputException e) {
            LOG.debug("A notation's settings are wrong: {}", e.getMessage());
            return Optional.empty();
        }
    }
}
