package hmsice.api.driver;

import hmsice.api.Keyword;
import hmsice.api.Text;
import hmsice.api.samples.Quantity;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * How an instrument is doing; published on every change and once a second.
 *
 * @param reason why it is not online
 * @param rateHz the rate achieved; NaN while unknown
 * @param node the acquisition node that reads it, if one does
 */
public record InstrumentStatus(
        String id,
        String driver,
        Instant time,
        State state,
        @Nullable Text reason,
        String model,
        String serialNumber,
        double rateHz,
        long lostScans,
        List<Reading> channels,
        @Nullable String node) {
    /** Of an instrument that the main system reads itself. */
    public InstrumentStatus(
            String id,
            String driver,
            Instant time,
            State state,
            @Nullable Text reason,
            String model,
            String serialNumber,
            double rateHz,
            long lostScans,
            List<Reading> channels) {
        this(id, driver, time, state, reason, model, serialNumber, rateHz, lostScans, channels, null);
    }

    public InstrumentStatus {
        Objects.requireNonNull(id, "id");
        Objects.requireNonNull(time, "time");
        Objects.requireNonNull(state, "state");
        channels.forEach(Objects::requireNonNull);
    }

    public enum State implements Keyword {
        CONNECTING,
        ONLINE,
        IDLE,
        FAULT,
        NO_DRIVER,
        MISCONFIGURED
    }

    /** A channel over the last second. Numbers that do not apply are NaN. */
    public record Reading(
            String name, Quantity quantity, double value, double noise, double raw, String rawUnit, double marginNm) {}
}
