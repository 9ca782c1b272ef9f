package hmsice.statistics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;

/**
 * The greatest index of the next two hours (2.8.1), found by playing out a fixed set of possible futures.
 *
 * @param fan a horizon for every quarter of an hour
 * @param worsening whether impacts are growing or pressure is rising
 */
public record Forecast(List<Horizon> fan, boolean worsening) {
    /** Only this much of the past is used. */
    public static final double MEMORY_S = 7200;

    /** Fewer peaks than this say too little about their tail. */
    public static final int FEWEST_PEAKS = 20;

    /** A shorter record gives no forecast. */
    public static final double SHORTEST_RECORD_S = 120;

    static final int STEPS = 8;
    private static final int STEP_MINUTES = 15;
    static final double STEP_S = 60.0 * STEP_MINUTES;

    private static final double LIMIT = 1.0;

    /** Pressure that stays under this index is no ground for a forecast. */
    private static final double TELLING_PRESSURE = 0.1;

    /** From a list of peaks alone, in any order, as of the last of them. Empty when they are too few. */
    public static Optional<Forecast> ofPeaks(List<Sample> peaks) {
        double nowS = peaks.stream().mapToDouble(Sample::timeS).max().orElse(0);
        List<Sample> sorted =
                peaks.stream().sorted(Comparator.comparingDouble(Sample::timeS)).toList();
        int old = (int)
                sorted.stream().filter(peak -> peak.timeS() < nowS - MEMORY_S).count();
        // Where impacts are rare, older ones are better than none.
        List<Sample> used = sorted.subList(Math.max(0, Math.min(old, sorted.size() - FEWEST_PEAKS)), sorted.size());
        return used.isEmpty()
                ? Optional.empty()
                : of(used, List.of(), used.get(0).timeS(), nowS);
    }

    /**
     * From a signal watched between two times. Empty when it had neither enough impacts nor a telling pressure.
     *
     * @param impacts in order of time, each as its height above the slow level
     * @param levels the slow level, in order of time and at distinct times
     */
    public static Optional<Forecast> of(List<Sample> impacts, List<Sample> levels, double fromS, double nowS) {
        if (nowS - fromS < SHORTEST_RECORD_S) {
            return Optional.empty();
        }
        Pressure pressure = Pressure.of(levels);
        double growth = pressure.slopePerS() * STEPS * STEP_S;
        boolean rising = growth >= TELLING_PRESSURE;
        if (impacts.size() >= FEWEST_PEAKS) {
            Impacts coming = new Impacts(impacts, fromS, nowS);
            return Optional.of(new Forecast(playOut(pressure, coming::greatest), rising || coming.worsening() > 0.5));
        }
        if (pressure.level() + growth < TELLING_PRESSURE) {
            return Optional.empty();
        }
        // Too few impacts for a tail: they are taken to go on as they came, with heights of an exponential law.
        double mean = impacts.stream().mapToDouble(Sample::value).average().orElse(0);
        double perStep = Math.max(1, impacts.size()) * STEP_S / (nowS - fromS);
        return Optional.of(new Forecast(
                playOut(pressure, (step, draw) -> mean * Math.max(0, Math.log(perStep / draw.luck()[step]))), rising));
    }

    /** The horizon of a whole number of quarter hours, up to 120 minutes. */
    public Horizon within(int minutes) {
        return fan.stream()
                .filter(horizon -> horizon.minutes() == minutes)
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("no horizon of " + minutes + " minutes"));
    }

    public Horizon farthest() {
        return fan.get(fan.size() - 1);
    }

    /** Without the horizons beyond a time; empty if none is left. */
    public Optional<Forecast> upTo(double aheadS) {
        List<Horizon> near = fan.stream()
                .filter(horizon -> 60.0 * horizon.minutes() <= aheadS)
                .toList();
        return near.isEmpty() ? Optional.empty() : Optional.of(new Forecast(near, worsening));
    }

    /** The first horizon whose median reaches 1.0, which calls for the safety hint (1.3.8). */
    public Optional<Horizon> reachesLimit() {
        return fan.stream().filter(horizon -> horizon.q50() >= LIMIT).findFirst();
    }

    /** The worse of two forecasts in each respect. */
    public Forecast atLeast(Forecast other) {
        boolean otherLeads = other.farthest().q50() > farthest().q50();
        Forecast longer = other.fan.size() > fan.size() ? other : this;
        Forecast shorter = other.fan.size() > fan.size() ? this : other;
        return new Forecast(
                longer.fanWith(step -> shorter.fan.get(Math.min(step, shorter.fan.size() - 1)), Math::max),
                otherLeads ? other.worsening : worsening);
    }

    /** This forecast, held under that of something it is a part of. */
    public Forecast atMost(Forecast whole) {
        return new Forecast(
                fanWith(step -> step < whole.fan.size() ? whole.fan.get(step) : fan.get(step), Math::min), worsening);
    }

    private List<Horizon> fanWith(IntFunction<Horizon> other, DoubleBinaryOperator pick) {
        return IntStream.range(0, fan.size())
                .mapToObj(step -> fan.get(step).with(other.apply(step), pick))
                .toList();
    }

    private static List<Horizon> playOut(Pressure pressure, ToDoubleBiFunction<Integer, Draw> greatestImpact) {
        double[] greatest = new double[Draw.ALL.size()];
        List<Horizon> fan = new ArrayList<>();
        for (int step = 0; step < STEPS; step++) {
            int reached = 0;
            for (int i = 0; i < greatest.length; i++) {
                Draw draw = Draw.ALL.get(i);
                double index = pressure.ahead((step + 1) * STEP_S, draw) + greatestImpact.applyAsDouble(step, draw);
                greatest[i] = Math.max(greatest[i], index);
                reached += greatest[i] >= LIMIT ? 1 : 0;
            }
            double[] sorted = greatest.clone();
            Arrays.sort(sorted);
            fan.add(new Horizon(
                    (step + 1) * STEP_MINUTES,
                    rounded(sorted[sorted.length / 20]),
                    rounded(sorted[sorted.length / 2]),
                    rounded(sorted[sorted.length * 19 / 20]),
                    (double) reached / sorted.length));
        }
        return List.copyOf(fan);
    }

    /** Downwards, so that rounding never carries a figure over the limit. */
    private static double rounded(double index) {
        return Math.floor(index * 1e5) / 1e5;
    }
}
