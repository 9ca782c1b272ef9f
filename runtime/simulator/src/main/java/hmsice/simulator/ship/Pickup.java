package hmsice.simulator.ship;

import hmsice.api.samples.Quantity;
import org.jspecify.annotations.Nullable;

/**
 * One channel of a simulated instrument.
 *
 * @param site null for an unloaded gauge or a thermometer
 * @param compensation the channel that the driver corrects this one by; empty for none
 */
public record Pickup(
        String name, Quantity quantity, @Nullable Site site, int leg, String compensation) {}
