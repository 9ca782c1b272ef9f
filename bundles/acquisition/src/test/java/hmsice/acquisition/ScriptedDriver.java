package hmsice.acquisition;

import hmsice.api.driver.Driver;
import hmsice.api.driver.Instrument;
import hmsice.api.driver.Link;
import hmsice.api.driver.Sensor;
import hmsice.api.samples.Channel;
import hmsice.api.samples.Quantity;
import hmsice.api.ship.Settings;
import hmsice.api.ship.Ship;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** A driver of one channel, whose reading is whatever the test says. */
record ScriptedDriver(String id, String channel, Script script) implements Driver {
    interface Script {
        void run(Link link) throws IOException, InterruptedException;
    }

    /** Sends a value with ±0.5 µε of noise at 200 Hz. */
    static Script steady(java.util.function.DoubleSupplier valueUe) {
        return link -> {
            link.online("test", "1", 200, 1);
            long startNanos = System.nanoTime();
            for (long number = 0; ; number++) {
                TimeUnit.NANOSECONDS.sleep(startNanos + number * 5_000_000 - System.nanoTime());
                double[] scan = {valueUe.getAsDouble() + number % 2 - 0.5};
                link.scan(number, scan, scan);
            }
        };
    }

    /** An instrument of the same name as its driver. */
    static Ship.InstrumentEntry entry(String id) {
        return new Ship.InstrumentEntry(id, id, Settings.empty(id));
    }

    @Override
    public Instrument configure(Settings settings) {
        settings.number("gain", 1, 2, 1);
        return new Instrument() {
            @Override
            public List<Channel> channels() {
                return List.of(new Channel(channel, Quantity.MICROSTRAIN));
            }

            @Override
            public List<Sensor> sensors() {
                return List.of(Sensor.bridge("V", 350, 1e6 / 2));
            }

            @Override
            public void acquire(Link link) throws IOException, InterruptedException {
                script.run(link);
            }
        };
    }
}
