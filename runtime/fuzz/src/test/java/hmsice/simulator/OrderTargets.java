package hmsice.simulator;

import static java.nio.charset.StandardCharsets.UTF_8;

import hmsice.fuzz.Target;
import hmsice.simulator.ship.DemoShip;
import hmsice.simulator.ship.Rack;
import hmsice.simulator.voyage.Scenario;
import hmsice.simulator.voyage.Voyage;
import hmsice.simulator.voyage.World;
import hmsice.simulator.wire.Device;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.List;

/** The simulator's orders, as its file gives them. They are read and not carried out. */
public final class OrderTargets {
    private static Orders orders;

    private OrderTargets() {}

    public static List<Target> all() {
        return List.of(new Target(
                "orders",
                scratch -> {
                    Rack rack = DemoShip.racks().get(0);
                    return List.of("# A comment\nafter 20 unplug %s 5\nimpact %s -250\nshunt %s 100000 2.5\n"
                            .formatted(
                                    rack.id(),
                                    rack.sites().get(0).name(),
                                    rack.pickups().get(0).name())
                            .getBytes(UTF_8));
                },
                (input, scratch) -> {
                    OrderFile file = new OrderFile(scratch.folder(), List.of());
                    Files.write(scratch.folder().resolve(OrderFile.NAME), input, StandardOpenOption.APPEND);
                    file.newLines().forEach(orders()::read);
                }));
    }

    private static synchronized Orders orders() {
        if (orders == null) {
            World world = new World(new Voyage(1, Scenario.VOYAGE), 0);
            orders = new Orders(
                    world,
                    DemoShip.racks().stream()
                            .map(rack -> Device.of(rack, world))
                            .toList());
        }
        return orders;
    }
}
