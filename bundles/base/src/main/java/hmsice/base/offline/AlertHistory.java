package hmsice.base.offline;

import hmsice.api.monitor.Alert;
import hmsice.api.monitor.AlertKind;
import hmsice.api.monitor.AlertState;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Lists each alert of a recording once, with all the points it came to name. */
final class AlertHistory {
    private static final Set<AlertKind> LISTED =
            Set.of(AlertKind.WARNING, AlertKind.ALARM, AlertKind.SAFETY_HINT, AlertKind.SENSOR_FAULT);
    /** An impact passes the warning level on its way to an alarm; that is one event, not two. */
    private static final Duration SAME_IMPACT = Duration.ofSeconds(1);

    private record Episode(Instant start, Alert alert, Map<String, Instant> joined) {}

    private final List<Episode> episodes = new ArrayList<>();
    private final Map<String, Integer> openById = new HashMap<>();
    private final Set<String> notes = new LinkedHashSet<>();

    void note(Alert alert, Instant now) {
        if (!LISTED.contains(alert.kind())) {
            notes.add(alert.title().en() + ". " + alert.danger().en()
                    + (alert.points().isEmpty() ? "" : " Points: " + String.join(", ", alert.points()) + "."));
            return;
        }
        Integer open = openById.get(alert.id());
        Episode episode = open == null ? null : episodes.get(open);
        if (open != null
                && episode != null
                && (episode.alert().kind() == alert.kind()
                        || alert.changedAt().isBefore(episode.start().plus(SAME_IMPACT)))) {
            episode = episode.alert().kind() == alert.kind()
                    ? new Episode(episode.start(), alert, episode.joined())
                    : begin(alert);
            episodes.set(open, episode);
        } else {
            episode = begin(alert);
            openById.put(alert.id(), episodes.size());
            episodes.add(episode);
        }
        for (String point : alert.points()) {
            episode.joined().putIfAbsent(point, now);
        }
        if (alert.state() == AlertState.NORMAL) {
            openById.remove(alert.id());
        }
    }

    private static Episode begin(Alert alert) {
        return new Episode(alert.changedAt(), alert, new LinkedHashMap<>());
    }

    private static double secondsAfter(Instant start, Instant time) {
        return Duration.between(start, time).toMillis() / 1000.0;
    }

    List<String> notes() {
        return List.copyOf(notes);
    }

    List<AnalysisReport.AlertResult> results(Instant start) {
        return episodes.stream()
                .sorted(Comparator.comparing(Episode::start))
                .map(episode -> {
                    Alert alert = episode.alert();
                    String advice = alert.advice().stream()
                            .map(each -> each.text().en())
                            .collect(Collectors.joining(" "));
                    Map<String, Double> pointTimesS = new LinkedHashMap<>();
                    episode.joined().forEach((point, time) -> pointTimesS.put(point, secondsAfter(start, time)));
                    return new AnalysisReport.AlertResult(
                            alert.kind(),
                            alert.points(),
                            secondsAfter(start, episode.start()),
                            pointTimesS,
                            alert.place(),
                            alert.peakIndex(),
                            alert.title().en(),
                            alert.danger().en(),
                            advice);
                })
                .toList();
    }
}
