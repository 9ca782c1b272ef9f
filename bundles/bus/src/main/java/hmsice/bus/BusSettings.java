package hmsice.bus;

import hmsice.api.ship.SectionCheck;
import hmsice.api.ship.Settings;
import hmsice.api.ship.Ship;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;

/** The {@code bus} section of the ship file. */
@Component
public final class BusSettings implements SectionCheck {
    /** @param port of the embedded broker; 0, the default, takes any free one */
    record Values(int port, @Nullable ShipBroker broker) {}

    static Values of(Ship ship) {
        Settings section = ship.section("bus");
        int port = section.integer("port", 0, 65_535, 0);
        ShipBroker broker = section.has("broker") ? ShipBroker.read(section.section("broker")) : null;
        if (broker == null && !ship.nodes().isEmpty()) {
            section.problem(
                    "broker",
                    "missing, yet instruments are on the node '" + ship.nodes().get(0)
                            + "', which sends through a broker; add it, with its url");
        }
        section.verify();
        return new Values(port, broker);
    }

    @Override
    public void verify(Ship ship) {
        of(ship);
    }

    @Override
    public void tryConnecting(Ship ship, @Nullable String node) {
        ShipBroker broker = of(ship).broker();
        if (broker == null) {
            return;
        }
        try {
            new Visit(broker, node, envelope -> {}, () -> {}).close();
        } catch (BrokerTrouble e) {
            Settings section = ship.section("bus");
            section.rest();
            String hint = e.refused() ? "" : " Away from the ship, check with --offline.";
            if (e.refused() && node == null && !ship.nodes().isEmpty()) {
                hint = " On a node, check with --node NAME.";
            }
            section.problem("broker", e.getMessage() + hint);
            section.verify();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
