package hmsice.acquisition;

import hmsice.api.driver.InstrumentStatus;
import hmsice.api.driver.Sensor;
import hmsice.api.samples.Channel;

/** A channel's mean, noise and raw value between two readings. */
final class Meter {
    private final Channel channel;
    private final Sensor sensor;
    private long count;
    private long unusable;
    private double first;
    private double sum;
    private double sumOfSquares;
    private long rawCount;
    private double rawSum;
    private double marginNm = Double.POSITIVE_INFINITY;

    Meter(Channel channel, Sensor sensor) {
        this.channel = channel;
        this.sensor = sensor;
    }

    void add(double value, double raw) {
        if (Double.isFinite(value)) {
            if (count++ == 0) {
                first = value;
            }
            // Sums about the first value keep a small noise from vanishing beside a large offset.
            sum += value - first;
            sumOfSquares += (value - first) * (value - first);
        } else {
            unusable++;
        }
        if (Double.isFinite(raw)) {
            rawCount++;
            rawSum += raw;
            marginNm = Math.min(marginNm, Math.min(raw - sensor.windowMinNm(), sensor.windowMaxNm() - raw));
        }
    }

    /** Whether there were readings, and none was missing or saturated. */
    boolean unbroken() {
        return count > 1 && unusable == 0;
    }

    InstrumentStatus.Reading take() {
        InstrumentStatus.Reading reading = new InstrumentStatus.Reading(
                channel.name(),
                channel.quantity(),
                first + sum / count,
                count > 1 ? Math.sqrt(Math.max(0, sumOfSquares - sum * sum / count) / (count - 1)) : Double.NaN,
                rawSum / rawCount,
                sensor.rawUnit(),
                rawCount > 0 ? marginNm : Double.NaN);
        count = 0;
        unusable = 0;
        sum = 0;
        sumOfSquares = 0;
        rawCount = 0;
        rawSum = 0;
        marginNm = Double.POSITIVE_INFINITY;
        return reading;
    }
}
