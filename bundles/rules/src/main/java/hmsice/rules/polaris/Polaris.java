package hmsice.rules.polaris;

import hmsice.api.ice.Ice;
import hmsice.api.ice.Ice.Partial;
import hmsice.api.ice.IceFeature;
import hmsice.api.ice.Stage;
import hmsice.api.ice.Tenths;
import hmsice.api.ship.IceClass;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;

/**
 * Works out the risk index outcome: the sum of tenths times risk value, with ice-free water making the tenths up to 10.
 *
 * @param decayed whether table 1.4 applies everywhere; it always does to ice that the crew has confirmed as decayed
 * @param escorted whether to add 10 for an icebreaker's escort, which the circular allows in planning only
 */
public record Polaris(PolarisClass shipClass, boolean decayed, boolean escorted) {
    private static final int ESCORT_BONUS = 10;

    private record Share(int riskValue, Tenths tenths) {}

    /** For the ship as it sails. */
    public static Polaris underWay(IceClass iceClass) {
        return new Polaris(PolarisClass.of(iceClass), false, false);
    }

    /** Tenths by type, of which any left over are ice free. */
    public Rating rate(Map<IceType, Integer> tenths) {
        List<Share> shares = tenths.entrySet().stream()
                .map(entry -> new Share(shipClass.riskValue(entry.getKey(), decayed), Tenths.exactly(entry.getValue())))
                .toList();
        int rio = outcome(shares, 0);
        return rating(rio, rio, false);
    }

    public Rating rate(Ice ice) {
        boolean glacial = ice.has(IceFeature.GLACIAL);
        if (ice.cover() == Ice.Cover.LAND) {
            return Rating.none(Rating.Status.LAND, glacial);
        }
        if (ice.cover() == Ice.Cover.OUTSIDE) {
            return Rating.none(Rating.Status.OUTSIDE, glacial);
        }
        if (!ice.known() || lacksRiskValue(ice)) {
            return Rating.none(Rating.Status.UNKNOWN, glacial);
        }
        Comparator<Share> worstFirst = Comparator.comparingInt(Share::riskValue);
        return rating(
                outcome(shares(ice, IceType::cautious, worstFirst), ice.total().high()),
                outcome(
                        shares(ice, IceType::lenient, worstFirst.reversed()),
                        ice.total().low()),
                glacial);
    }

    /** Under a tenth of any ice changes no class's level, so open water is rated whatever floats in it. */
    private static boolean lacksRiskValue(Ice ice) {
        boolean openWater = ice.total().low() == 0 && ice.total().high() <= 1;
        Stage thickest = ice.thickest().orElse(Stage.UNKNOWN);
        return !openWater && thickest == Stage.UNKNOWN;
    }

    private List<Share> shares(Ice ice, BiFunction<Stage, Double, IceType> typeOf, Comparator<Share> order) {
        boolean soft = decayed || ice.has(IceFeature.DECAYED);
        Stage thickest = ice.thickest().orElse(Stage.UNKNOWN);
        List<Share> shares = new ArrayList<>();
        for (Partial partial : ice.partials()) {
            double thicknessM = partial.stage() == thickest ? ice.seenThicknessM() : Double.NaN;
            shares.add(
                    new Share(shipClass.riskValue(typeOf.apply(partial.stage(), thicknessM), soft), partial.tenths()));
        }
        shares.sort(order);
        return shares;
    }

    /** Each share gets its least; what is then short of the total goes to the shares in their order. */
    private int outcome(List<Share> shares, int totalTenths) {
        int spare = Math.max(
                0,
                totalTenths
                        - shares.stream()
                                .mapToInt(share -> share.tenths().low())
                                .sum());
        int free = Tenths.ALL;
        int rio = 0;
        for (Share share : shares) {
            int extra = Math.min(spare, share.tenths().high() - share.tenths().low());
            int tenths = share.tenths().low() + extra;
            spare -= extra;
            free -= tenths;
            rio += tenths * share.riskValue();
        }
        if (free < 0) {
            throw new IllegalArgumentException("the ice adds up to over ten tenths");
        }
        return rio + free * shipClass.riskValue(IceType.ICE_FREE, false);
    }

    private Rating rating(int cautious, int lenient, boolean glacial) {
        int bonus = escorted ? ESCORT_BONUS : 0;
        Rating.Status status = shipClass.status(cautious + bonus);
        double limitKn = status == Rating.Status.ELEVATED ? shipClass.limitKn() : Double.NaN;
        return new Rating(cautious + bonus, lenient + bonus, status, limitKn, glacial);
    }
}
