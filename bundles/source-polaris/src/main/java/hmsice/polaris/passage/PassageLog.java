package hmsice.polaris.passage;

import hmsice.api.monitor.Level;
import hmsice.polaris.speed.Spell;
import hmsice.rules.polaris.Rating.Status;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The minutes of one passage. */
public final class PassageLog {
    /** Five weeks. Older minutes stay in the journal. */
    public static final int MOST_MINUTES = 50_000;

    private static final int PARTS_OF_A_MINUTE = 60 / Spell.SECONDS;
    private static final int MOST_SHOWN = 1500;

    /** A stretch of the track, ending here: its lowest RIO and greatest index. */
    public record Mark(
            Instant time, double lat, double lon, @Nullable Integer rio, double peakIndex) {}

    /** Minutes at one level of POLARIS, by the level that the hull reached in them. */
    public record Tally(Status status, long normal, long warning, long alarm, long unmeasured) {}

    /** @param markMinutes how many minutes each mark stands for */
    public record Comparison(
            long passage, int markMinutes, List<Mark> marks, List<Tally> tallies, List<Disagreement> disagreements) {}

    private final long passage;
    private final List<Minute> minutes = new ArrayList<>();
    private List<Disagreement> disagreements;
    private @Nullable Minute partial;
    private int parts;

    /** Goes on from whichever of the earlier minutes belong to this passage. */
    public PassageLog(long passage, List<Minute> earlier) {
        this.passage = passage;
        earlier.stream()
                .filter(minute -> minute.format() == Minute.FORMAT && minute.passage() == passage)
                .forEach(minutes::add);
        disagreements = Disagreement.in(minutes);
    }

    public long passage() {
        return passage;
    }

    /** Adds ten seconds, and returns the minute that they complete. */
    public synchronized Optional<Minute> add(Minute part) {
        Minute joined = partial == null ? part : partial.then(part);
        parts = (parts + 1) % PARTS_OF_A_MINUTE;
        partial = parts == 0 ? null : joined;
        if (parts != 0) {
            return Optional.empty();
        }
        minutes.add(joined);
        if (minutes.size() > MOST_MINUTES) {
            minutes.remove(0);
        }
        disagreements = Disagreement.in(minutes);
        return Optional.of(joined);
    }

    public synchronized List<Spell> spellsIn(String ice) {
        return Stream.concat(minutes.stream(), Stream.ofNullable(partial))
                .flatMap(minute -> minute.spells().stream())
                .filter(spell -> spell.ice().equals(ice))
                .toList();
    }

    public synchronized Optional<Disagreement> standing(Instant now) {
        return disagreements.stream().filter(each -> each.standsAt(now)).findFirst();
    }

    public synchronized Comparison comparison() {
        int each = minutes.size() / MOST_SHOWN + 1;
        List<Mark> marks = new ArrayList<>();
        for (int start = 0; start < minutes.size(); start += each) {
            minutes.subList(start, Math.min(minutes.size(), start + each)).stream()
                    .reduce(Minute::then)
                    .map(PassageLog::mark)
                    .ifPresent(marks::add);
        }
        Stream.ofNullable(partial).map(PassageLog::mark).forEach(marks::add);
        List<Tally> tallies = Stream.of(Status.NORMAL, Status.ELEVATED, Status.SPECIAL, Status.UNKNOWN)
                .map(this::tally)
                .toList();
        return new Comparison(passage, each, marks, tallies, disagreements);
    }

    private static Mark mark(Minute minute) {
        return new Mark(minute.time(), minute.lat(), minute.lon(), minute.rio(), minute.peakIndex());
    }

    private Tally tally(Status status) {
        double[] peaks = minutes.stream()
                .filter(minute -> (minute.rio() == null ? Status.UNKNOWN : minute.status()) == status)
                .mapToDouble(Minute::peakIndex)
                .toArray();
        return new Tally(
                status,
                count(peaks, Level.NORMAL),
                count(peaks, Level.WARNING),
                count(peaks, Level.ALARM),
                Arrays.stream(peaks).filter(Double::isNaN).count());
    }

    private static long count(double[] peaks, Level level) {
        return Arrays.stream(peaks)
                .filter(peak -> !Double.isNaN(peak) && Level.of(peak) == level)
                .count();
    }
}
