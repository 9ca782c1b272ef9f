package hmsice.simulator.ship;

import hmsice.api.samples.Quantity;
import java.util.ArrayList;
import java.util.List;

/** A simulated instrument, the points it reads, and how they are wired to it. */
public record Rack(String id, Model model, double rateHz, Thermal thermal, List<Site> sites) {
    public static final double REFERENCE_C = 0;
    private static final int GAUGES_PER_DUMMY = 15;

    public enum Model {
        HYPERION(19),
        T7(4),
        AMPLIFIER(4);

        /** The apparent strain of its kind of gauge on steel. */
        public final double thermalUePerC;

        Model(double thermalUePerC) {
            this.thermalUePerC = thermalUePerC;
        }
    }

    /** Who takes temperature out, and by what. */
    public enum Thermal {
        /** The driver, by an unloaded gauge. */
        DUMMY,
        /** The driver, by a thermometer. */
        SENSOR,
        /** The base, by the thermometer that points.csv names. */
        POINTS_FILE
    }

    public String thermometer() {
        return id + "-temperature";
    }

    /** In the order of the instrument's inputs. A dummy follows the gauges it serves. */
    public List<Pickup> pickups() {
        List<Pickup> pickups = new ArrayList<>();
        int gauges = sites.stream().mapToInt(site -> site.gauge().channels()).sum();
        int wired = 0;
        for (Site site : sites) {
            for (int leg = 0; leg < site.gauge().channels(); leg++) {
                String compensation =
                        switch (thermal) {
                            case DUMMY -> id + "-dummy-" + (wired / GAUGES_PER_DUMMY + 1);
                            case SENSOR -> thermometer();
                            case POINTS_FILE -> "";
                        };
                pickups.add(new Pickup(site.channel(leg), Quantity.MICROSTRAIN, site, leg, compensation));
                wired++;
                if (thermal == Thermal.DUMMY && (wired % GAUGES_PER_DUMMY == 0 || wired == gauges)) {
                    pickups.add(new Pickup(compensation, Quantity.MICROSTRAIN, null, 0, ""));
                }
            }
        }
        if (thermal != Thermal.DUMMY) {
            pickups.add(new Pickup(thermometer(), Quantity.CELSIUS, null, 0, ""));
        }
        return pickups;
    }
}
