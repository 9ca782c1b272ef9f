package hmsice.polaris.route;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import hmsice.api.Text;
import hmsice.api.ice.Ice;
import hmsice.api.ice.Position;
import hmsice.rules.polaris.Polaris;
import hmsice.rules.polaris.Rating;
import hmsice.rules.polaris.Rating.Status;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * POLARIS at each waypoint of a route, and along the legs between them.
 *
 * @param stepNm how far apart the legs were tested
 */
public record RouteRisk(List<Spot> positions, List<LegRisk> legs, double stepNm) {
    private static final double FINEST_STEP_NM = 0.1;
    private static final int MOST_STEPS = 60_000;
    /** A leg takes the first of these that it meets anywhere: one that is partly uncharted is never normal. */
    private static final List<Status> GRAVEST_FIRST =
            List.of(Status.LAND, Status.SPECIAL, Status.ELEVATED, Status.UNKNOWN, Status.OUTSIDE, Status.NORMAL);

    public record Spot(
            String name,
            double lat,
            double lon,
            @JsonUnwrapped Rating rating,
            Text ice,
            Map<String, String> sigrid) {}

    /**
     * @param to the number of the waypoint that it ends at, counting from 1
     * @param rio the lowest where there is one
     * @param unratedNm with no RIO: land, unknown ice, or no chart
     */
    public record LegRisk(
            int to,
            double lengthNm,
            @Nullable Integer rio,
            Status status,
            double speedLimitKn,
            double unratedNm,
            boolean glacial) {}

    public static RouteRisk of(List<Waypoint> route, Function<Position, Ice> chart, Polaris polaris) {
        IdentityHashMap<Ice, Rating> rated = new IdentityHashMap<>();
        Function<Position, Rating> rating = position -> rated.computeIfAbsent(chart.apply(position), polaris::rate);
        List<Leg> legs = Leg.of(route);
        double stepNm = Math.max(
                FINEST_STEP_NM, legs.stream().mapToDouble(Leg::lengthNm).sum() / MOST_STEPS);
        return new RouteRisk(
                route.stream()
                        .map(waypoint -> spot(waypoint, chart.apply(waypoint.position()), polaris))
                        .toList(),
                IntStream.range(0, legs.size())
                        .mapToObj(i -> along(legs.get(i), i + 2, stepNm, rating))
                        .toList(),
                stepNm);
    }

    private static Spot spot(Waypoint waypoint, Ice ice, Polaris polaris) {
        return new Spot(
                waypoint.name(),
                waypoint.position().lat(),
                waypoint.position().lon(),
                polaris.rate(ice),
                ice.summary(),
                ice.sigrid());
    }

    private static LegRisk along(Leg leg, int to, double stepNm, Function<Position, Rating> rating) {
        int steps = (int) Math.max(1, Math.ceil(leg.lengthNm() / stepNm));
        List<Rating> met = IntStream.rangeClosed(0, steps)
                .mapToObj(step -> rating.apply(leg.at((double) step / steps)))
                .toList();
        Rating gravest = Collections.min(met, Comparator.comparingInt(each -> GRAVEST_FIRST.indexOf(each.status())));
        List<Integer> rios =
                met.stream().map(Rating::rio).filter(Objects::nonNull).toList();
        return new LegRisk(
                to,
                leg.lengthNm(),
                rios.isEmpty() ? null : Collections.min(rios),
                gravest.status(),
                gravest.speedLimitKn(),
                leg.lengthNm() * (met.size() - rios.size()) / met.size(),
                met.stream().anyMatch(Rating::glacial));
    }
}
