package hmsice.simulator.wire;

import hmsice.simulator.ship.Rack;
import hmsice.simulator.voyage.World;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;

/** A Modbus amplifier with a 32-bit float for each channel from register 0: mV/V for a bridge, or °C. */
final class AmplifierDevice extends Device implements ModbusServer.Registers {
    AmplifierDevice(Rack rack, World world) {
        super(rack, world);
    }

    @Override
    public String driver() {
        return "modbus";
    }

    @Override
    public List<Integer> standardPorts() {
        return List.of(502);
    }

    @Override
    List<Network.Service> services() {
        return List.of(new ModbusServer(this));
    }

    @Override
    void reset() {
        // It has no settings.
    }

    @Override
    String wiring(int pickup) {
        return "register: " + 2 * pickup + ", format: float32, "
                + (isThermometer(pickup) ? "type: temperature" : "signal: mv-per-v, " + QuarterBridge.SETTINGS);
    }

    @Override
    public byte[] read(int address, int count) throws ModbusServer.Refusal {
        double[] values = gauges.read(world.nowS());
        if (address + count > 2 * values.length) {
            throw new ModbusServer.Refusal(ModbusServer.NO_SUCH_REGISTER);
        }
        ByteBuffer all = ByteBuffer.allocate(values.length * Float.BYTES);
        for (int i = 0; i < values.length; i++) {
            all.putFloat((float) (isThermometer(i) ? values[i] : 1000 * QuarterBridge.ratio(values[i])));
        }
        return Arrays.copyOfRange(all.array(), 2 * address, 2 * (address + count));
    }

    @Override
    public void write(int address, byte[] data) throws ModbusServer.Refusal {
        throw new ModbusServer.Refusal(ModbusServer.NO_SUCH_REGISTER);
    }
}
