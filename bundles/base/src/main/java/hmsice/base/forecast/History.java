package hmsice.base.forecast;

import hmsice.api.samples.SampleBlock;
import hmsice.api.ship.Point;
import hmsice.statistics.Forecast;
import hmsice.statistics.PeakFinder;
import hmsice.statistics.Sample;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** The last two hours of a passage, as slots. Blocks may be added on one thread while another reads. */
final class History {
    /** A rise of less than this index is noise or vibration, not ice. */
    private static final double LEAST_IMPACT = 0.03;

    private static final int SLOTS_A_MINUTE = 60 / Slot.LENGTH_S;
    private static final int MEMORY_SLOTS = (int) Forecast.MEMORY_S / Slot.LENGTH_S;

    /** Somewhat more than a forecast uses, so that one for two hours can still be scored. */
    static final int KEPT_MINUTES = 130;

    /** The slow level is the lowest index of the last half minute, which no impact lifts. */
    private static final int LEVEL_SLOTS = 6;

    /** Impacts are forecast this many times as far as they have been watched; farther, a young tail cries wolf. */
    private static final double REACH = 6;

    private static final int AMPLE_IMPACTS = 100;

    /** What a forecast is made from. Its clock runs only while the signal is known. */
    record Watched(List<Sample> impacts, List<Sample> levels, double lengthS) {
        Optional<Forecast> forecast() {
            return Forecast.of(impacts, levels, 0, lengthS)
                    .flatMap(whole ->
                            whole.worsening() && pressureRises() ? Optional.of(whole) : whole.upTo(REACH * lengthS));
        }

        private boolean pressureRises() {
            return Forecast.of(List.of(), levels, 0, lengthS)
                    .filter(Forecast::worsening)
                    .isPresent();
        }

        /** Whether its forecast rests on a tail of only just enough impacts. */
        boolean hasThinTail() {
            return impacts.size() >= Forecast.FEWEST_PEAKS && impacts.size() < AMPLE_IMPACTS;
        }
    }

    /** The greatest index of a period, and the share of the period that was watched. */
    record Outcome(double greatest, double watchedShare) {}

    /** One minute as it is saved. */
    record Minute(
            long number, long passage, double leadS, List<String> points, double[] thresholdsMpa, List<Slot> slots) {
        Minute {
            if (thresholdsMpa.length != points.size()
                    || slots.stream().anyMatch(slot -> slot.low().length != points.size())) {
                throw new IllegalArgumentException("a minute needs the same points throughout");
            }
        }
    }

    private final List<String> names;
    private final double[] thresholdsMpa;
    private final Map<String, Integer> positions = new HashMap<>();
    private final PeakFinder[] finders;
    private final long[] knownAtMicros;
    private final SignalClock clock = new SignalClock();
    private final NavigableMap<Long, Slot> slots = new TreeMap<>();
    private final Set<Long> changedMinutes = new TreeSet<>();
    private long passage;

    History(List<Point> points) {
        names = points.stream().map(Point::name).toList();
        thresholdsMpa =
                points.stream().mapToDouble(point -> point.threshold().mpa()).toArray();
        finders = new PeakFinder[points.size()];
        knownAtMicros = new long[points.size()];
        for (int i = 0; i < finders.length; i++) {
            int point = i;
            positions.put(names.get(point), point);
            finders[point] = new PeakFinder(
                    LEAST_IMPACT, peak -> slot(Slot.at(peak.timeS())).notePeak(point, peak.value()));
        }
    }

    /** Another passage has another zero, so it starts with no past. Returns whether this is another. */
    synchronized boolean follow(long passageNumber) {
        if (passage == passageNumber) {
            return false;
        }
        passage = passageNumber;
        Arrays.stream(finders).forEach(PeakFinder::finish);
        slots.clear();
        changedMinutes.clear();
        return true;
    }

    synchronized void add(SampleBlock stress) {
        double startS = clock.startOf(stress);
        for (int channel = 0; channel < stress.channels().size(); channel++) {
            Integer point = positions.get(stress.channels().get(channel).name());
            if (point != null && add(point, stress.values()[channel], startS, 1 / stress.rateHz())) {
                knownAtMicros[point] = stress.micros(stress.scans() + 1);
            }
        }
        slots.headMap(Slot.at(startS) - (long) KEPT_MINUTES * SLOTS_A_MINUTE).clear();
    }

    synchronized double signalS(Instant time) {
        return clock.at(time);
    }

    /** Whether a point has given a stress since a time. */
    synchronized boolean knownSince(int point, Instant time) {
        return knownAtMicros[point] / 1000 >= time.toEpochMilli();
    }

    /** The past of one point, or of the greatest of several. */
    synchronized Watched watched(int[] points, double nowS) {
        List<Sample> impacts = new ArrayList<>();
        List<Sample> levels = new ArrayList<>();
        int[] lows = new int[LEVEL_SLOTS];
        Arrays.fill(lows, Integer.MAX_VALUE);
        for (Slot slot : slots.subMap(Slot.at(nowS) - MEMORY_SLOTS, false, Slot.at(nowS), true)
                .values()) {
            int low = Slot.greatest(slot.low(), points);
            if (low != Slot.NONE) {
                double timeS = (levels.size() + 0.5) * Slot.LENGTH_S;
                lows[levels.size() % LEVEL_SLOTS] = low;
                int level = Arrays.stream(lows).min().orElseThrow();
                int height = Slot.greatest(slot.peak(), points) - level;
                levels.add(new Sample(timeS, Slot.index(level)));
                if (height > 0) {
                    impacts.add(new Sample(timeS, Slot.index(height)));
                }
            }
        }
        return new Watched(impacts, levels, (double) levels.size() * Slot.LENGTH_S);
    }

    synchronized Outcome outcome(int[] points, double fromS, double toS) {
        var known = slots.subMap(Slot.at(fromS), false, Slot.at(toS), true).values().stream()
                .mapToInt(slot -> Slot.greatest(slot.high(), points))
                .filter(high -> high != Slot.NONE)
                .summaryStatistics();
        double greatest = known.getCount() == 0 ? Double.NaN : Slot.index(known.getMax());
        return new Outcome(greatest, known.getCount() * Slot.LENGTH_S / (toS - fromS));
    }

    /** Copies of the minutes that have changed since the last call. */
    synchronized List<Minute> takeChanges() {
        List<Minute> minutes = changedMinutes.stream()
                .map(minute -> new Minute(
                        minute,
                        passage,
                        clock.leadS(),
                        names,
                        thresholdsMpa,
                        slots.subMap(minute * SLOTS_A_MINUTE, (minute + 1) * SLOTS_A_MINUTE).values().stream()
                                .map(Slot::copy)
                                .toList()))
                .toList();
        changedMinutes.clear();
        return minutes;
    }

    /** Takes saved minutes, oldest first. The ship file may have changed since: points are matched by name. */
    synchronized void restore(Minute minute) {
        follow(minute.passage());
        clock.restore(minute.leadS());
        for (int saved = 0; saved < minute.points().size(); saved++) {
            Integer point = positions.get(minute.points().get(saved));
            if (point == null) {
                continue;
            }
            double rescaled = minute.thresholdsMpa()[saved] / thresholdsMpa[point];
            for (Slot old : minute.slots()) {
                Slot slot = slots.computeIfAbsent(old.number(), number -> Slot.empty(number, names.size()));
                if (old.low()[saved] != Slot.NONE) {
                    slot.noteRange(
                            point, rescaled * Slot.index(old.low()[saved]), rescaled * Slot.index(old.high()[saved]));
                }
                if (old.peak()[saved] != Slot.NONE) {
                    slot.notePeak(point, rescaled * Slot.index(old.peak()[saved]));
                }
            }
        }
    }

    /** Returns whether any of the stresses was known. */
    private boolean add(int point, float[] stressMpa, double startS, double stepS) {
        boolean known = false;
        int scan = 0;
        while (scan < stressMpa.length) {
            long number = Slot.at(startS + scan * stepS);
            double slotEndS = (number + 1.0) * Slot.LENGTH_S;
            double lowest = Double.POSITIVE_INFINITY;
            double highest = Double.NEGATIVE_INFINITY;
            do {
                double index =
                        Float.isFinite(stressMpa[scan]) ? Math.abs(stressMpa[scan]) / thresholdsMpa[point] : Double.NaN;
                finders[point].add(startS + scan * stepS, index);
                lowest = index < lowest ? index : lowest;
                highest = index > highest ? index : highest;
                scan++;
            } while (scan < stressMpa.length && startS + scan * stepS < slotEndS);
            if (lowest <= highest) {
                slot(number).noteRange(point, lowest, highest);
                known = true;
            }
        }
        return known;
    }

    private Slot slot(long number) {
        changedMinutes.add(Math.floorDiv(number, SLOTS_A_MINUTE));
        return slots.computeIfAbsent(number, unused -> Slot.empty(number, names.size()));
    }
}
