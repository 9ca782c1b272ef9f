package hmsice.tests.support;

import hmsice.api.driver.Driver;
import hmsice.api.driver.Instrument;
import hmsice.api.driver.Link;
import hmsice.api.samples.Channel;
import hmsice.api.samples.Quantity;
import hmsice.api.ship.Settings;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.function.DoubleSupplier;

/** The driver {@code hand}: channel A of {@link TestShip} follows a load at 200 Hz, by at most 100 µε a scan. */
public final class HandDriver implements Driver, Instrument {
    private final DoubleSupplier loadUe;

    public HandDriver(DoubleSupplier loadUe) {
        this.loadUe = loadUe;
    }

    @Override
    public String id() {
        return "hand";
    }

    @Override
    public Instrument configure(Settings settings) {
        return this;
    }

    @Override
    public List<Channel> channels() {
        return List.of(new Channel("A", Quantity.MICROSTRAIN));
    }

    @Override
    public void acquire(Link link) throws InterruptedException {
        link.online("hand", "1", 200, 1);
        Random noise = new Random(1);
        long startNanos = System.nanoTime();
        double strainUe = 0;
        for (long scan = 0; ; scan++) {
            TimeUnit.NANOSECONDS.sleep(startNanos + scan * 5_000_000 - System.nanoTime());
            strainUe += Math.max(-100, Math.min(100, loadUe.getAsDouble() - strainUe));
            double[] values = {strainUe + noise.nextGaussian()};
            link.scan(scan, values, values);
        }
    }
}
