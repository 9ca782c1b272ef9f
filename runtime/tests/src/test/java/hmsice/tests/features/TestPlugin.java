package hmsice.tests.features;

import hmsice.api.bus.Bus;
import hmsice.api.bus.Topics;
import hmsice.api.driver.Driver;
import hmsice.api.driver.Instrument;
import hmsice.api.driver.Link;
import hmsice.api.monitor.Advice;
import hmsice.api.plugin.Notation;
import hmsice.api.samples.Channel;
import hmsice.api.samples.Quantity;
import hmsice.api.ship.Settings;
import hmsice.api.ship.Ship;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.osgi.framework.BundleContext;

/** The one class of every test feature: a driver or a notation that misbehaves as its component's properties say. */
public final class TestPlugin implements Driver, Instrument, Notation {
    private String manner = "";

    /** Called by SCR. It leaves a mark, so that a test knows whether any of its code ran. */
    public void activate(BundleContext context, Map<String, Object> properties) throws Exception {
        manner = (String) properties.get("manner");
        Files.writeString(Path.of((String) properties.get("mark")), "ran");
        switch (manner) {
            case "throws" -> throw new IllegalStateException("no such register");
            case "hangs" -> new Semaphore(0).acquireUninterruptibly();
            case "throws-on-message" ->
                context.getService(context.getServiceReference(Bus.class)).subscribe(Topics.HULL, hull -> {
                    throw new IllegalStateException("bad arithmetic");
                });
            default -> {}
        }
    }

    @Override
    public String id() {
        return "test";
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
        if (manner.equals("throws-on-reading")) {
            throw new IllegalStateException("bad frame");
        }
        link.online("test", manner, 200, 1);
        long startNanos = System.nanoTime();
        for (long scan = 0; ; scan++) {
            TimeUnit.NANOSECONDS.sleep(startNanos + scan * 5_000_000 - System.nanoTime());
            double[] noise = {Math.sin((double) scan)};
            link.scan(scan, noise, noise);
        }
    }

    @Override
    public String name() {
        return "Test";
    }

    @Override
    public List<Finding> checkLayout(Ship ship) {
        return List.of();
    }

    @Override
    public List<Advice> advise(Situation situation) {
        return List.of();
    }
}
