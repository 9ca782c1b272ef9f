package hmsice.simulator.wire;

import hmsice.api.samples.Quantity;
import hmsice.simulator.ship.Pickup;
import hmsice.simulator.ship.Rack;
import hmsice.simulator.voyage.Gauges;
import hmsice.simulator.voyage.World;
import java.io.IOException;
import java.util.List;

/** A simulated instrument: it speaks its maker's protocol, and can describe itself for a ship file. */
public abstract sealed class Device permits HyperionDevice, T7Device, AmplifierDevice {
    final Rack rack;
    final World world;
    final Gauges gauges;
    final Network network;
    final SampleClock clock;

    Device(Rack rack, World world) {
        this.rack = rack;
        this.world = world;
        this.gauges = new Gauges(world, rack);
        this.network = new Network(rack.id(), world);
        this.clock = new SampleClock(world);
    }

    public static Device of(Rack rack, World world) {
        return switch (rack.model()) {
            case HYPERION -> new HyperionDevice(rack, world);
            case T7 -> new T7Device(rack, world);
            case AMPLIFIER -> new AmplifierDevice(rack, world);
        };
    }

    public Rack rack() {
        return rack;
    }

    public Network network() {
        return network;
    }

    public SampleClock clock() {
        return clock;
    }

    /** Opens its ports: those wished for where they are free. */
    public void listen(List<Integer> wishedPorts) throws IOException {
        List<Network.Service> services = services();
        for (int i = 0; i < services.size(); i++) {
            network.listen(i < wishedPorts.size() ? wishedPorts.get(i) : 0, services.get(i));
        }
    }

    public void reboot(double seconds) {
        network.goDown(seconds);
        reset();
    }

    /** Its item under {@code instruments}. */
    public String shipFileEntry() {
        List<Integer> ports = network.ports();
        StringBuilder yaml = new StringBuilder("  - id: %s\n    driver: %s\n    host: 127.0.0.1\n    port: %s\n"
                .formatted(rack.id(), driver(), ports.get(0)));
        if (ports.size() > 1) {
            yaml.append("    stream_port: ").append(ports.get(1)).append('\n');
        }
        yaml.append("    rate_hz: ").append(rack.rateHz()).append("\n    channels:\n");
        for (int i = 0; i < gauges.pickups().size(); i++) {
            Pickup pickup = gauges.pickups().get(i);
            yaml.append("      - {name: %s, %s%s}\n".formatted(pickup.name(), wiring(i), compensation(pickup)));
        }
        return yaml.toString();
    }

    /** What {@code driver:} says for it. */
    public abstract String driver();

    /** The ports of the real instrument. */
    public abstract List<Integer> standardPorts();

    /** One for each port. */
    abstract List<Network.Service> services();

    /** Forgets what clients have set. */
    abstract void reset();

    /** The settings that tell the driver how one pickup is connected. */
    abstract String wiring(int pickup);

    boolean isThermometer(int pickup) {
        return gauges.pickups().get(pickup).quantity() == Quantity.CELSIUS;
    }

    private String compensation(Pickup pickup) {
        if (pickup.compensation().isEmpty()) {
            return "";
        }
        String bySensor = ", thermal_ue_per_c: " + rack.model().thermalUePerC + ", reference_c: " + Rack.REFERENCE_C;
        return ", compensation: " + pickup.compensation() + (rack.thermal() == Rack.Thermal.SENSOR ? bySensor : "");
    }
}
