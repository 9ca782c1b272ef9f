package hmsice.base.chain;

import hmsice.api.monitor.Health;
import hmsice.api.samples.Quantity;
import hmsice.api.ship.Filter;
import hmsice.base.signal.HealthWatch;
import hmsice.base.signal.LowPass;
import hmsice.base.signal.QuietWatch;
import hmsice.base.signal.ZeroFinder;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** One channel: its health, its zero, and its readings turned into change since that zero. */
final class ChannelTrack {
    private static final double LOWEST_C = -70;
    private static final double HIGHEST_C = 120;

    /** A strain channel's apparent strain per degree of a temperature channel (2.6.4). */
    record Compensation(ChannelTrack temperature, double uePerC) {}

    /** The parts that depend on the instrument's rate. */
    private record Stages(double rateHz, HealthWatch health, LowPass lowPass, QuietWatch quiet) {}

    private final String name;
    private final Quantity quantity;
    private final Filter filter;
    private final @Nullable Compensation compensation;

    private @Nullable Stages stages;
    private @Nullable InstrumentTrack instrument;
    private @Nullable ZeroFinder finder;
    private @Nullable Zero zero;
    private double[] changes = new double[0];
    private double lastChange;
    private int limitScan = -1;
    private float readingAtZero = Float.NaN;
    private boolean movedSinceZero;

    ChannelTrack(String name, Quantity quantity, Filter filter, @Nullable Compensation compensation) {
        this.name = name;
        this.quantity = quantity;
        this.filter = filter;
        this.compensation = compensation;
    }

    String name() {
        return name;
    }

    Quantity quantity() {
        return quantity;
    }

    @Nullable
    Compensation compensation() {
        return compensation;
    }

    @Nullable
    InstrumentTrack instrument() {
        return instrument;
    }

    @Nullable
    Zero zero() {
        return zero;
    }

    /** The last known change since zero. A failed thermometer leaves its last value in use. */
    double lastChange() {
        return lastChange;
    }

    /** The last block's changes since zero, NaN where unknown. */
    double[] changes() {
        return changes;
    }

    /** The scan of the last block at which the gauge met its limit while strained that way, or −1. */
    int limitScan() {
        return limitScan;
    }

    Health health() {
        return stages == null || instrument == null || instrument.silent()
                ? Health.SILENT
                : stages.health().health();
    }

    void attach(InstrumentTrack source, double rateHz) {
        instrument = source;
        finder = null;
        HealthWatch health = quantity == Quantity.CELSIUS
                ? new HealthWatch(rateHz, LOWEST_C, HIGHEST_C, Double.POSITIVE_INFINITY)
                : new HealthWatch(rateHz, -filter.rangeUe(), filter.rangeUe(), filter.stuckS());
        stages = new Stages(rateHz, health, new LowPass(filter.lowPassHz(), rateHz), new QuietWatch(rateHz));
    }

    void detach() {
        instrument = null;
    }

    void restore(@Nullable Zero saved, double savedChange) {
        zero = saved;
        readingAtZero = Float.NaN;
        movedSinceZero = saved != null;
        lastChange = savedChange;
        finder = null;
        if (stages != null) {
            stages = new Stages(stages.rateHz(), stages.health(), stages.lowPass(), new QuietWatch(stages.rateHz()));
        }
    }

    void confirmClipped() {
        stages().health().confirmClipped();
    }

    /** Zeroes from a first second that has been held back, if at least half of it is good. */
    void zeroFrom(List<float[]> firstSecond, boolean late) {
        ZeroFinder second = new ZeroFinder(stages().rateHz());
        int seen = 0;
        for (float[] values : firstSecond) {
            for (float value : values) {
                seen++;
                if (stages().health().inRange(value)) {
                    second.add(value - apparentStrainUe(-1));
                }
            }
        }
        if (zero == null && second.count() > 0 && 2 * second.count() >= seen && health() != Health.STUCK) {
            zero = new Zero(second.median(), second.median(), late);
        }
    }

    /**
     * Conditions one block.
     *
     * @param next the reading after the block, or NaN
     * @param afterBreak whether scans were lost before it
     */
    void condition(float[] values, float next, boolean afterBreak, Zeroing zeroing) {
        Stages stage = stages();
        if (afterBreak) {
            stage.lowPass().restart();
        }
        changes = changes.length == values.length ? changes : new double[values.length];
        limitScan = -1;
        for (int i = 0; i < values.length; i++) {
            boolean usable = stage.health().accept(values[i], i + 1 < values.length ? values[i + 1] : next);
            if (stage.health().limitReached() * lastChange > 0 && limitScan < 0) {
                limitScan = i;
            }
            if (usable) {
                changes[i] = changeOf(stage.lowPass().next(values[i]) - apparentStrainUe(i), zeroing);
            } else {
                changes[i] = Double.NaN;
                stage.lowPass().restart();
            }
        }
        if (quantity == Quantity.CELSIUS) {
            holdThroughGaps();
        }
        doubtZeroIfFrozen(values);
    }

    /** A gauge found stuck that has not moved since its zero was already stuck then, so that zero means nothing. */
    private void doubtZeroIfFrozen(float[] values) {
        if (zero == null || movedSinceZero) {
            return;
        }
        for (float value : values) {
            readingAtZero = Float.isNaN(readingAtZero) ? value : readingAtZero;
            movedSinceZero |= value < readingAtZero || value > readingAtZero;
        }
        if (!movedSinceZero && health() == Health.STUCK) {
            zero = new Zero(zero.value(), zero.first(), true);
        }
    }

    private double changeOf(double value, Zeroing zeroing) {
        if (zero == null && zeroing != Zeroing.OFF) {
            finder = finder == null ? new ZeroFinder(stages().rateHz()) : finder;
            if (finder.add(value)) {
                zero = new Zero(finder.median(), finder.median(), zeroing == Zeroing.LATE);
            }
        }
        if (zero == null) {
            return Double.NaN;
        }
        stages().quiet().add(value);
        lastChange = value - zero.value();
        return lastChange;
    }

    private void holdThroughGaps() {
        for (int i = 0; i < changes.length; i++) {
            changes[i] = Double.isNaN(changes[i]) ? lastChange : changes[i];
        }
    }

    /** At a scan of the block in hand where the thermometer shares it, else by its latest reading. */
    private double apparentStrainUe(int scan) {
        if (compensation == null) {
            return 0;
        }
        ChannelTrack thermometer = compensation.temperature();
        boolean sameBlock = scan >= 0 && thermometer.instrument == instrument;
        return compensation.uePerC() * (sameBlock ? thermometer.changes[scan] : thermometer.lastChange);
    }

    /** Moves the zero to the present reading (2.1.3) and returns by how much, unless that would be unsafe. */
    OptionalDouble rebalance() {
        OptionalDouble mean = zero == null || health() != Health.OK
                ? OptionalDouble.empty()
                : stages().quiet().quietMean();
        if (zero == null || mean.isEmpty()) {
            return OptionalDouble.empty();
        }
        if (Math.abs(mean.getAsDouble() - zero.first()) > filter.rebalanceLimitUe()) {
            return OptionalDouble.empty();
        }
        double shiftUe = mean.getAsDouble() - zero.value();
        zero = new Zero(mean.getAsDouble(), zero.first(), false);
        return OptionalDouble.of(shiftUe);
    }

    private Stages stages() {
        return Objects.requireNonNull(stages, "no instrument has brought this channel yet");
    }
}
