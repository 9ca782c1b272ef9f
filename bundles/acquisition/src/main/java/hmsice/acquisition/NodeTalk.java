package hmsice.acquisition;

import hmsice.api.bus.Network;
import hmsice.api.driver.InstrumentStatus;
import hmsice.api.driver.Sensor;
import hmsice.api.monitor.Passage;
import hmsice.api.samples.Channel;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** What a main system and its nodes say to each other. Neither ever reads the other's clock. See docs/network.md. */
final class NodeTalk {
    static final String ANSWER = "answer";
    static final String SAMPLES = "samples";
    static final String REPORT = "instrument";
    static final String JOURNAL = "journal";

    /** How long a main system waits for scans to be sent again, before they count as lost. A node holds as many. */
    static final long HOLD_MICROS = 16 * Micros.SECOND;

    /** It stops asking for them sooner, so that what it asked for does not come after it has given up. */
    static final long ASK_MICROS = 12 * Micros.SECOND;

    /** The last block that a main system has of an instrument. */
    record Position(long stream, long sequence) {}

    /**
     * From a main system to all nodes, four times a second.
     *
     * @param session its connection to the broker
     * @param micros its own clock, which comes back in the answer
     * @param positions by instrument
     */
    record Call(int imo, long session, long micros, Passage passage, Map<String, Position> positions) {
        Call {
            Objects.requireNonNull(passage);
            positions = Map.copyOf(positions);
        }
    }

    /**
     * It follows the samples sent before it, so it tells how late they are. Only a node that runs now can give it.
     *
     * @param session 0 from a node that hears no call
     */
    record Answer(int imo, long session, long micros) {}

    /** @param settings a digest of the instrument's settings in the node's ship file */
    record Report(InstrumentStatus status, List<Sensor> sensors, double speed, String settings) {
        Report {
            Objects.requireNonNull(status.model());
            Objects.requireNonNull(status.serialNumber());
            Objects.requireNonNull(settings);
            sensors = List.copyOf(sensors);
            sensors.forEach(sensor -> Objects.requireNonNull(sensor.rawUnit()));
            for (InstrumentStatus.Reading reading : status.channels()) {
                Objects.requireNonNull(reading.name());
                Objects.requireNonNull(reading.quantity());
            }
            if (sensors.size() != status.channels().size() || !(speed > 0)) {
                throw new IllegalArgumentException("a report needs a speed, and a sensor for each channel");
            }
        }

        Layout layout() {
            return new Layout(
                    status.channels().stream()
                            .map(reading -> new Channel(reading.name(), reading.quantity()))
                            .toList(),
                    sensors);
        }
    }

    private NodeTalk() {}

    /** The run tells one start of a node from the next, and from another node of the same name. */
    static String topic(String node, String run, String kind) {
        return Network.NODES + node + "/" + run + "/" + kind;
    }
}
