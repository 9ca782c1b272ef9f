package hmsice.turn;

import hmsice.api.Text;
import hmsice.api.monitor.Advice;
import hmsice.api.monitor.Alert;
import hmsice.api.monitor.AlertKind;
import hmsice.api.plugin.Notation;
import hmsice.api.ship.Member;
import hmsice.api.ship.Place;
import hmsice.api.ship.Region;
import hmsice.api.ship.Ship;
import hmsice.api.ship.Side;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;

/** Turning in ice (3.2): the ice presses hardest on the inner shoulder and the outer stern, and hard amidships. */
@Component
public final class Turn implements Notation {
    private static final String LAYOUT = "3.2.2";
    private static final Text NO_SHOULDER = new Text("no point at the %s shoulder", "%s肩部没有监测点");
    private static final Text NO_AFT = new Text("no point at the %s quarter or stern", "%s尾部或尾部过渡区没有监测点");

    private static final Advice EASE_THE_TURN =
            new Advice("3.2.3(1)", new Text("If turning: slow down, or widen the turn.", "如正在转弯：请减速，或加大转弯半径。"));
    private static final Advice TURN_ASTERN = new Advice(
            "3.2.3(2)",
            new Text(
                    "With azimuth thrusters in heavy ice: turn slowly astern, washing the ice clear to widen the channel.",
                    "装有全回转推进器且冰情严重时：低速倒车转向，用尾流冲开浮冰、扩宽航道。"));
    private static final Advice LIMIT_THRUSTER_ANGLE = new Advice(
            "3.2.3(2)",
            new Text(
                    "With azimuth thrusters, turning ahead at speed: keep their angle within 30°.",
                    "装有全回转推进器且高速前进转向时：推进器转角不要超过 30°。"));

    @Override
    public String name() {
        return "Turn";
    }

    /** 3.2.2: on each side, a point at the shoulder and one aft. */
    @Override
    public List<Finding> checkLayout(Ship ship) {
        List<Finding> findings = new ArrayList<>();
        for (Side side : List.of(Side.PORT, Side.STARBOARD)) {
            if (!hasPoint(ship, Region.SHOULDER, side)) {
                findings.add(new Finding(LAYOUT, NO_SHOULDER.with(side.label())));
            }
            if (!hasPoint(ship, Region.QUARTER, side) && !hasPoint(ship, Region.STERN, side)) {
                findings.add(new Finding(LAYOUT, NO_AFT.with(side.label())));
            }
        }
        return findings;
    }

    /** 3.2.3, and our own words on why a turn loads that place. */
    @Override
    public List<Advice> advise(Situation situation) {
        Alert alert = situation.alert();
        Place place = alert.place();
        boolean overload = alert.kind() == AlertKind.WARNING || alert.kind() == AlertKind.ALARM;
        if (!overload || place == null) {
            return List.of();
        }
        return whereTheTurnPresses(place)
                .map(why -> List.of(EASE_THE_TURN, Advice.ours(why), LIMIT_THRUSTER_ANGLE, TURN_ASTERN))
                .orElse(List.of());
    }

    private static Optional<Text> whereTheTurnPresses(Place place) {
        Side side = place.side();
        if (place.region() == Region.BOW) {
            return Optional.empty();
        }
        if (place.region() == Region.MIDSHIP || side == Side.CENTRE) {
            return Optional.of(new Text(
                    "A turn squeezes ice along the hull: steady the heading until the load falls.",
                    "转弯会使海冰挤压船体：请稳住航向，待载荷下降。"));
        }
        if (place.region() == Region.SHOULDER) {
            return Optional.of(
                    new Text("A turn to %s presses this shoulder into the ice: ease the helm.", "向%s转弯时该侧肩部受冰挤压：请减小舵角。")
                            .with(side.label()));
        }
        Side inner = side == Side.PORT ? Side.STARBOARD : Side.PORT;
        return Optional.of(new Text(
                        "A turn to %s swings this side of the stern into the ice: ease the helm.",
                        "向%s转弯时该侧尾部甩向冰缘：请减小舵角。")
                .with(inner.label()));
    }

    /** A hull-girder gauge measures the ship's bending, not the ice on that place. */
    private static boolean hasPoint(Ship ship, Region region, Side side) {
        return ship.points().stream()
                .anyMatch(point ->
                        point.member() != Member.HULL_GIRDER && point.place().equals(new Place(region, side)));
    }
}
