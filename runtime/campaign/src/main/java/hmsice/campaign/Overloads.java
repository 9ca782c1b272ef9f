package hmsice.campaign;

import hmsice.api.Threads;
import hmsice.api.ship.Point;
import hmsice.simulator.ship.Rack;
import hmsice.simulator.voyage.Effect;
import hmsice.simulator.voyage.World;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;

/** Overloads one point after another at random moments, whatever is being done to the product. */
final class Overloads implements AutoCloseable {
    private static final double INDEX = 1.5;
    private static final double HOLD_S = 0.1;
    private static final double MEAN_PAUSE_S = 1;
    /** Simulated instruments need notice, or an overload would start half-way up. */
    private static final double NOTICE_S = 0.1;

    /** @param atS when the stress passed the threshold */
    record Overload(String point, String instrument, double atS) {}

    private final World world;
    private final Screen display;
    private final Random random;
    private final List<Point> points;
    private final Map<String, String> instruments = new HashMap<>();
    private final List<Overload> done = new CopyOnWriteArrayList<>();
    private final Thread thread;

    Overloads(World world, List<Rack> racks, List<Point> points, Screen display, Random random) {
        this.world = world;
        this.display = display;
        this.random = random;
        this.points = new ArrayList<>(points);
        Collections.shuffle(this.points, random);
        racks.forEach(rack -> rack.sites().forEach(site -> instruments.put(site.name(), rack.id())));
        thread = Threads.start("campaign overloads", this::run);
    }

    List<Overload> done() {
        return List.copyOf(done);
    }

    private void run() {
        try {
            for (int turn = 0; ; turn++) {
                Shell.sleep(random.nextDouble(0.2, 1.8) * MEAN_PAUSE_S);
                Point point = points.get(turn % points.size());
                // An alarm that still stands there would be taken for this one's.
                if (!display.alarming(point.name())) {
                    overload(point);
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void overload(Point point) {
        Effect load = new Effect(
                Effect.Kind.STRESS, point.name(), INDEX * point.threshold().mpa(), world.nowS() + NOTICE_S, HOLD_S);
        world.add(load);
        // If this thread was held up, the instrument may have read past the load.
        if (world.nowS() < load.fromS() + HOLD_S) {
            done.add(new Overload(
                    point.name(), Objects.requireNonNull(instruments.get(point.name())), load.reachesS(1 / INDEX)));
        }
    }

    @Override
    public void close() {
        thread.interrupt();
        Threads.join(thread);
    }
}
