package hmsice.api.monitor;

import hmsice.api.Text;
import hmsice.api.ship.Place;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A reason for an alert. It stands for {@code holdS} after it was last reported, so its sender repeats it while it
 * lasts, and a sender that has left leaves nothing behind. Reporting it with a hold of 0 ends it.
 *
 * @param id one alert is kept per id; start it with the sender's name
 * @param index NaN where none applies
 */
public record Condition(
        String id,
        AlertKind kind,
        Text title,
        @Nullable Place place,
        List<String> points,
        double index,
        Text danger,
        List<Advice> advice,
        double holdS) {

    /** One that comes incomplete from the bus is refused here: on the board it would stop every other alert. */
    public Condition {
        Objects.requireNonNull(id, "id");
        Objects.requireNonNull(kind, "kind");
        Objects.requireNonNull(title, "title");
        Objects.requireNonNull(danger, "danger");
        points.forEach(Objects::requireNonNull);
        advice.forEach(Objects::requireNonNull);
    }

    /** A condition of the system itself, with no place on the hull. */
    public static Condition ofSystem(String id, AlertKind kind, Text title, Text danger, Text advice, double holdS) {
        return new Condition(id, kind, title, null, List.of(), Double.NaN, danger, List.of(Advice.ours(advice)), holdS);
    }

    public Condition ended() {
        return new Condition(id, kind, title, place, points, index, danger, advice, 0);
    }
}
