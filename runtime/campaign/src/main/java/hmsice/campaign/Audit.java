package hmsice.campaign;

import hmsice.api.Json;
import hmsice.api.archive.Archive;
import hmsice.api.journal.JournalEntry;
import hmsice.api.monitor.Alert;
import hmsice.api.monitor.AlertState;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Holds the overloads that went in against what a display showed and what the journal has. */
final class Audit {
    /** How well the campaign's time and the product's can be matched, with an overload's own length. */
    private static final double TOLERANCE_S = 0.3;
    /** The display shows unknown 2 s after its last state, which came up to a tick after the last sample. */
    private static final double NOTICED_WITHIN_S = 2.5;

    private static final String EXPLAINING = "downtime|watchdog|(instrument|sensor|loss|bus)/.*";

    private final Screen display;
    private final Findings findings;
    private final List<JournalEntry> gaps;

    /** Blind times in which no scan need have been lost: they may all have come late. */
    private final List<JournalEntry> stalls;

    /** A single gauge that fails, as by leaving its range, is recorded by its alert alone. */
    private final List<Double> sensorFaultsAtS = new ArrayList<>();

    private final Map<String, List<Double>> recordedAtS = new HashMap<>();

    Audit(Screen display, StoredJournal journal, Findings findings) throws IOException {
        this.display = display;
        this.findings = findings;
        gaps = journal.of(Archive.GAP);
        stalls = new ArrayList<>(journal.of(Archive.STALL));
        stalls.addAll(journal.of("broker-restored"));
        for (JournalEntry entry : journal.of(Archive.ALERT)) {
            Alert alert = Json.read(entry.data(), Alert.class);
            if (alert.id().startsWith("sensor/") && alert.state() == AlertState.ACTIVE) {
                sensorFaultsAtS.add(entry.time().toEpochMilli() / 1e3);
            }
            for (String point : Screen.overloadedPoints(alert)) {
                recordedAtS
                        .computeIfAbsent(point, unused -> new ArrayList<>())
                        .add(entry.time().toEpochMilli() / 1e3);
            }
        }
    }

    Tally of(List<Overloads.Overload> overloads) {
        List<Double> delaysS = new ArrayList<>();
        int inGaps = 0;
        int unrecorded = 0;
        for (Overloads.Overload overload : overloads) {
            double fromS = overload.atS() - TOLERANCE_S;
            double untilS = overloads.stream()
                    .filter(later -> later.point().equals(overload.point()) && later.atS() > overload.atS())
                    .mapToDouble(later -> later.atS() - TOLERANCE_S)
                    .min()
                    .orElse(Double.MAX_VALUE);
            Optional<Double> alarmedS = first(display.alarmedAtS(overload.point()), fromS, untilS);
            if (alarmedS.isPresent()) {
                delaysS.add(alarmedS.get() - overload.atS());
                if (first(
                                recordedAtS.getOrDefault(overload.point(), List.of()),
                                earliestS(fromS),
                                display.productS(untilS, true))
                        .isEmpty()) {
                    unrecorded++;
                    findings.require(inGap(overload), "the record has neither the alarm nor a gap for " + overload);
                }
            } else if (inGap(overload) && shownUnknown(overload)) {
                inGaps++;
            } else {
                findings.require(
                        false,
                        "no alarm for %s; in a gap: %b; next shown as unknown: %s"
                                .formatted(overload, inGap(overload), nextBlind(overload)));
            }
        }
        if (unrecorded > 0) {
            findings.note(unrecorded + " alarms reached the display and not the record");
        }
        display.blind().forEach(this::check);
        return new Tally(
                overloads.size(),
                delaysS.size(),
                inGaps,
                overloads.size() - delaysS.size() - inGaps,
                display.blind().size(),
                Findings.quantile(delaysS, 0.5),
                Findings.quantile(delaysS, 1));
    }

    private void check(Screen.Blind moment) {
        findings.require(
                Stream.concat(gaps.stream(), stalls.stream())
                                .anyMatch(entry -> overlaps(entry, moment.fromS() - NOTICED_WITHIN_S, moment.toS()))
                        || first(sensorFaultsAtS, earliestS(moment.fromS() - NOTICED_WITHIN_S), latestS(moment.toS()))
                                .isPresent(),
                "the record has no gap, stall, broker outage or sensor fault for " + moment);
        findings.require(
                display.showed(EXPLAINING, moment.fromS(), moment.toS() + NOTICED_WITHIN_S),
                "no alert told of " + moment);
    }

    private boolean inGap(Overloads.Overload overload) {
        return gaps.stream()
                .anyMatch(gap -> gap.data().path("instrument").asText().equals(overload.instrument())
                        && overlaps(gap, overload.atS() - TOLERANCE_S, overload.atS() + TOLERANCE_S));
    }

    private boolean shownUnknown(Overloads.Overload overload) {
        return nextBlind(overload)
                .filter(moment -> moment.fromS() <= overload.atS() + NOTICED_WITHIN_S)
                .isPresent();
    }

    private Optional<Screen.Blind> nextBlind(Overloads.Overload overload) {
        return display.blind().stream()
                .filter(moment -> moment.toS() >= overload.atS())
                .findFirst();
    }

    private boolean overlaps(JournalEntry span, double fromS, double toS) {
        return StoredJournal.seconds(span, "from") <= latestS(toS)
                && StoredJournal.seconds(span, "to") >= earliestS(fromS);
    }

    private double earliestS(double timeS) {
        return Math.min(display.productS(timeS, false), display.productS(timeS, true));
    }

    private double latestS(double timeS) {
        return Math.max(display.productS(timeS, false), display.productS(timeS, true));
    }

    private static Optional<Double> first(List<Double> timesS, double fromS, double untilS) {
        return timesS.stream().filter(timeS -> timeS >= fromS && timeS < untilS).min(Comparator.naturalOrder());
    }
}
