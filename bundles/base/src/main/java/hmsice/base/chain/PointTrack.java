package hmsice.base.chain;

import hmsice.api.Text;
import hmsice.api.monitor.Health;
import hmsice.api.monitor.PointState;
import hmsice.api.ship.Point;
import hmsice.api.ship.Steel;
import hmsice.rules.Stresses;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One point: stress from its channels, and the peaks of its index. */
final class PointTrack {
    /** A gauge that meets its limit from this index up has met a load; from below, it has only broken. */
    private static final double LOADED_INDEX = 0.3;

    private static final Text FAILED = new Text("%s: %s", "%s：%s");
    private static final Text SPLIT = new Text("its channels are on different instruments", "其通道分属不同仪器");
    private static final Text NO_TEMPERATURE =
            new Text("temperature %s: %s; its last value is used", "温度通道 %s：%s；沿用最后读数");
    private static final Text ZEROED_LATE = new Text("doubtful zero; may read low or high", "零点存疑，读数可能偏低或偏高");

    /** What one block showed. The peak is NaN if it showed nothing. */
    record Reading(float[] stressMpa, double peakIndex, boolean saturated) {}

    private final Point point;
    private final Steel steel;
    private final List<ChannelTrack> channels;
    private final RecentPeaks recent = new RecentPeaks();

    private double lastIndex;
    private double shownStressMpa;
    private boolean shownIsReported;
    private double passagePeak;

    PointTrack(Point point, Steel steel, List<ChannelTrack> channels) {
        this.point = point;
        this.steel = steel;
        this.channels = channels;
        restore(Double.NaN, List.of());
    }

    Point point() {
        return point;
    }

    List<ChannelTrack> channels() {
        return channels;
    }

    double passagePeak() {
        return passagePeak;
    }

    RecentPeaks recent() {
        return recent;
    }

    void restore(double savedPassagePeak, List<RecentPeaks.Peak> savedRecent) {
        passagePeak = savedPassagePeak;
        shownStressMpa = Double.NaN;
        lastIndex = 0;
        recent.restore(savedRecent);
    }

    /** The instrument that brings all of its channels, if one does. */
    @Nullable
    InstrumentTrack instrument() {
        InstrumentTrack first = channels.get(0).instrument();
        for (int i = 1; i < channels.size(); i++) {
            if (channels.get(i).instrument() != first) {
                return null;
            }
        }
        return first;
    }

    /** Judges the block that its channels have just conditioned. */
    Reading read(Instant now) {
        double[] a = channels.get(0).changes();
        double[] b = channels.get(Math.min(1, channels.size() - 1)).changes();
        double[] c = channels.get(channels.size() - 1).changes();
        double indexBefore = lastIndex;
        float[] stressMpa = new float[a.length];
        double peakMpa = Double.NaN;
        double lastMpa = Double.NaN;
        for (int i = 0; i < a.length; i++) {
            double stress = Stresses.stressMpa(point.gauge(), steel, a[i], b[i], c[i]);
            stressMpa[i] = (float) stress;
            if (!Double.isNaN(stress)) {
                lastMpa = stress;
                peakMpa = greater(peakMpa, stress);
            }
        }
        if (!Double.isNaN(peakMpa)) {
            lastIndex = index(lastMpa);
            notePeak(peakMpa, now);
        }
        return new Reading(stressMpa, index(peakMpa), saturated(stressMpa, indexBefore));
    }

    private boolean saturated(float[] stressMpa, double indexBefore) {
        boolean saturated = false;
        for (ChannelTrack channel : channels) {
            int scan = channel.limitScan();
            if (scan < 0) {
                continue;
            }
            do {
                scan--;
            } while (scan >= 0 && Float.isNaN(stressMpa[scan]));
            if ((scan < 0 ? indexBefore : index(stressMpa[scan])) >= LOADED_INDEX) {
                channel.confirmClipped();
                saturated = true;
            }
        }
        return saturated;
    }

    private void notePeak(double peakMpa, Instant now) {
        shownStressMpa = shownIsReported ? peakMpa : greater(shownStressMpa, peakMpa);
        shownIsReported = false;
        passagePeak = greater(passagePeak, index(peakMpa));
        recent.note(now.getEpochSecond(), index(peakMpa));
    }

    /** Why the point cannot be trusted, if so. */
    @Nullable
    Text failure() {
        for (ChannelTrack channel : channels) {
            if (channel.health() != Health.OK) {
                return FAILED.with(channel.name(), channel.health().label());
            }
        }
        return instrument() == null ? SPLIT : null;
    }

    /** The point still works without its thermometer, since leaving it out could miss an overload. */
    @Nullable
    Text thermometerFailure() {
        ChannelTrack.Compensation compensation = channels.get(0).compensation();
        if (compensation == null || compensation.temperature().health() == Health.OK) {
            return null;
        }
        return NO_TEMPERATURE.with(
                compensation.temperature().name(),
                compensation.temperature().health().label());
    }

    boolean silent() {
        return channels.stream().anyMatch(channel -> channel.health() == Health.SILENT);
    }

    boolean zeroedLate() {
        return channels.stream().map(ChannelTrack::zero).anyMatch(zero -> zero != null && zero.late());
    }

    /** The state to publish; the next one starts its index afresh. */
    PointState report(boolean running, boolean startingUp, Instant now) {
        boolean awaited = startingUp && channels.stream().anyMatch(channel -> channel.instrument() == null);
        Text failure = awaited ? null : failure();
        PointState.Status status;
        if (!running) {
            status = PointState.Status.OFF;
        } else if (failure != null) {
            status = PointState.Status.FAILED;
            shownStressMpa = Double.NaN;
        } else {
            status = Double.isNaN(shownStressMpa) ? PointState.Status.ZEROING : PointState.Status.OK;
        }
        Text note = failure != null || awaited ? failure : zeroedLate() ? ZEROED_LATE : thermometerFailure();
        double stressMpa = status == PointState.Status.OK ? shownStressMpa : Double.NaN;
        shownIsReported = true;
        return new PointState(
                point.name(),
                status,
                index(stressMpa),
                stressMpa,
                running ? recent.greatest(now) : Double.NaN,
                passagePeak,
                note);
    }

    /** Clause 1.3.5. */
    private double index(double stressMpa) {
        return Math.abs(stressMpa) / point.threshold().mpa();
    }

    /** The one of greater magnitude; the known one, if only one is. */
    private static double greater(double first, double second) {
        return Double.isNaN(first) || Math.abs(second) > Math.abs(first) ? second : first;
    }
}
