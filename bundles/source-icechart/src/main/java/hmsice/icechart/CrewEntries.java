package hmsice.icechart;

import hmsice.api.BadInputException;
import hmsice.api.StateFile;
import hmsice.api.ice.Ice;
import hmsice.api.voyage.Measure;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** What the crew has entered, each part until its time runs out. It outlasts a restart. */
final class CrewEntries {
    private static final Logger LOG = LoggerFactory.getLogger(CrewEntries.class);

    record Observation(Ice ice, String who, Instant time, Instant until) {
        Observation {
            Objects.requireNonNull(ice, "ice");
            Objects.requireNonNull(time, "time");
            Objects.requireNonNull(until, "until");
        }
    }

    /** Either may be absent. */
    record Temperatures(@Nullable Double airC, @Nullable Double waterC) {}

    record Readings(double airC, double waterC, Instant until) {
        Readings {
            Objects.requireNonNull(until, "until");
        }
    }

    record Kept(@Nullable Observation observation, @Nullable Readings readings) {}

    private final StateFile<Kept> file;
    private final InstantSource clock;
    private volatile Kept kept = new Kept(null, null);

    CrewEntries(Path folder, InstantSource clock) {
        this.file = new StateFile<>(folder.resolve("crew.json"), 1, Kept.class);
        this.clock = clock;
        try {
            kept = file.read().orElse(kept);
        } catch (IOException e) {
            LOG.warn("The crew's last entry cannot be read, and must be made again: {}", e.getMessage());
        }
    }

    Optional<Observation> observation() {
        return Optional.ofNullable(kept.observation())
                .filter(seen -> clock.instant().isBefore(seen.until()));
    }

    Optional<Readings> readings() {
        return Optional.ofNullable(kept.readings())
                .filter(read -> clock.instant().isBefore(read.until()));
    }

    synchronized Observation observe(Ice ice, Duration life, String who) {
        Observation seen =
                new Observation(ice, who, clock.instant(), clock.instant().plus(life));
        keep(new Kept(seen, kept.readings()));
        return seen;
    }

    synchronized void withdraw() {
        keep(new Kept(null, kept.readings()));
    }

    synchronized Readings read(Temperatures entered, Duration life) {
        Readings readings = new Readings(
                possible("air_c", entered.airC(), Measure.AIR_TEMPERATURE_C),
                possible("water_c", entered.waterC(), Measure.WATER_TEMPERATURE_C),
                clock.instant().plus(life));
        keep(new Kept(kept.observation(), readings));
        return readings;
    }

    private static double possible(String field, @Nullable Double value, Measure measure) {
        if (value != null && !measure.isPossible(value)) {
            throw new BadInputException(field + ": " + value + " °C is not possible; check the figure and its sign");
        }
        return value == null ? Double.NaN : value;
    }

    /** A full disk must not keep what the crew sees off the display. */
    private void keep(Kept next) {
        kept = next;
        try {
            file.write(next);
        } catch (IOException e) {
            LOG.warn("The crew's entry is in use, but will not outlast a restart: {}", e.toString());
        }
    }
}
