package hmsice.nmea;

import hmsice.api.bus.Topic;
import hmsice.nmea.port.PortStatus;
import java.util.List;

/** The ports, twice a second, and any mistakes in their settings. */
record NmeaStatus(List<PortStatus> ports, List<String> problems) {
    static final Topic<NmeaStatus> TOPIC = Topic.state("nmea", NmeaStatus.class);
}
