package hmsice.simulator.voyage;

import hmsice.api.samples.Quantity;
import hmsice.simulator.ship.Impact;
import hmsice.simulator.ship.Pickup;
import hmsice.simulator.ship.Rack;
import hmsice.simulator.ship.Site;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;

/** What one instrument's sensors feel: load, temperature, their own offsets and noise. */
public final class Gauges {
    private static final double NOISE_UE = 1.2;
    private static final double NOISE_C = 0.01;
    private static final double GREATEST_OFFSET_UE = 120;

    /** An impact, and the strain it gives each pickup at its peak. */
    private record Felt(Impact impact, double[] peakUe) {}

    private final World world;
    private final Rack rack;
    private final List<Pickup> pickups;
    private final PickupEffects effects;
    private final double[] uePerMpa;
    private final double[] offsetsUe;
    private final SplittableRandom noise;
    private double[] last;
    private long second = -1;
    private List<Felt> felt = List.of();

    public Gauges(World world, Rack rack) {
        this.world = world;
        this.rack = rack;
        this.pickups = rack.pickups();
        this.effects = new PickupEffects(world, pickups);
        this.uePerMpa = pickups.stream()
                .mapToDouble(pickup -> pickup.site() == null ? 0 : pickup.site().microstrainPerMpa(pickup.leg()))
                .toArray();
        // By name, so that a gauge keeps its offset through restarts and changes of the layout.
        this.offsetsUe = pickups.stream()
                .mapToDouble(
                        pickup -> new SplittableRandom(pickup.name().hashCode()).nextDouble(-1, 1) * GREATEST_OFFSET_UE)
                .toArray();
        this.noise = new SplittableRandom(rack.id().hashCode());
        this.last = new double[pickups.size()];
    }

    public List<Pickup> pickups() {
        return pickups;
    }

    /** Microstrain or °C for each pickup at a moment of running time; NaN where it is broken. */
    public synchronized double[] read(double timeS) {
        double voyageS = world.voyageS(timeS);
        double[] values = iceStrainUe(voyageS);
        List<List<Effect>> present = effects.around(timeS);
        double steelC = world.conditions(voyageS).steelC();
        double thermalUe = rack.model().thermalUePerC * (steelC - Rack.REFERENCE_C);
        for (int i = 0; i < values.length; i++) {
            Pickup pickup = pickups.get(i);
            values[i] = pickup.quantity() == Quantity.CELSIUS
                    ? steelC + NOISE_C * noise.nextGaussian()
                    : loaded(present.get(i), i, values[i], timeS)
                            + offsetsUe[i]
                            + thermalUe
                            + NOISE_UE * noise.nextGaussian();
            if (under(present.get(i), Effect.Kind.BROKEN, i, timeS)) {
                values[i] = Double.NaN;
            } else if (under(present.get(i), Effect.Kind.STUCK, i, timeS)) {
                values[i] = last[i];
            }
        }
        last = values;
        return values;
    }

    /** Which pickups an effect of one kind acts on. */
    public IntPredicate under(Effect.Kind kind, double timeS) {
        List<List<Effect>> present = effects.around(timeS);
        return pickup -> under(present.get(pickup), kind, pickup, timeS);
    }

    private boolean under(List<Effect> present, Effect.Kind kind, int pickup, double timeS) {
        for (Effect effect : present) {
            if (effect.acts(kind, pickups.get(pickup).name(), timeS)) {
                return true;
            }
        }
        return false;
    }

    private double loaded(List<Effect> present, int index, double iceUe, double timeS) {
        Pickup pickup = pickups.get(index);
        double strainUe = iceUe;
        double gain = 1;
        for (Effect effect : present) {
            strainUe += effect.load(Effect.Kind.STRAIN, pickup.name(), timeS);
            if (pickup.site() != null) {
                strainUe += uePerMpa[index]
                        * effect.load(Effect.Kind.STRESS, pickup.site().name(), timeS);
            }
            if (effect.acts(Effect.Kind.GAIN, pickup.name(), timeS)) {
                gain = effect.amount();
            }
        }
        return gain * strainUe;
    }

    private double[] iceStrainUe(double voyageS) {
        if ((long) voyageS != second) {
            second = (long) voyageS;
            felt = world.impactsDuring(second).stream().map(this::feel).toList();
        }
        double[] strainUe = new double[pickups.size()];
        for (Felt each : felt) {
            double share = each.impact().share(voyageS);
            for (int i = 0; share > 0 && i < strainUe.length; i++) {
                Site site = pickups.get(i).site();
                double fullUe = site != null && site.response() instanceof Site.Sliding sliding
                        ? uePerMpa[i] * sliding.stressMpa(each.impact(), voyageS)
                        : each.peakUe()[i];
                strainUe[i] += share * fullUe;
            }
        }
        return strainUe;
    }

    private Felt feel(Impact impact) {
        double[] peakUe = new double[pickups.size()];
        for (int i = 0; i < peakUe.length; i++) {
            Site site = pickups.get(i).site();
            peakUe[i] = site == null ? 0 : uePerMpa[i] * site.response().stressMpa(impact);
        }
        return new Felt(impact, peakUe);
    }
}
