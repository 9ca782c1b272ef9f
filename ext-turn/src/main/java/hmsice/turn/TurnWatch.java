package hmsice.turn;

import hmsice.api.Text;
import hmsice.api.bus.Bus;
import hmsice.api.operation.Circumstances;
import hmsice.api.operation.Moment;
import hmsice.api.operation.OperationWatch;
import hmsice.api.operation.Points;
import hmsice.api.platform.Home;
import hmsice.api.ship.Side;
import hmsice.api.voyage.Measure;
import hmsice.api.web.WebModule;
import java.time.InstantSource;
import java.util.HashMap;
import java.util.Map;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The inner shoulder and the outer stern, against rate of turn and turning radius. */
@Component(service = WebModule.class, immediate = true)
public final class TurnWatch extends OperationWatch {
    private static final double METRES_PER_MINUTE_PER_KN = 1852.0 / 60;
    /** Below this a ship is only being steered, and neither side is the inner one. */
    private static final double STRAIGHT_DEG_MIN = 2;

    @Activate
    public TurnWatch(@Reference Home home, @Reference Bus bus, @Reference InstantSource clock) {
        super("turn", new Text("Turning", "转弯"), home.ship());
        start(bus, clock);
    }

    @Override
    protected Map<String, Double> figures(Moment moment) {
        return of(moment);
    }

    public static Map<String, Double> of(Moment moment) {
        Circumstances now = moment.circumstances();
        double rateDegMin = now.value(Measure.RATE_OF_TURN_DEG_MIN);
        boolean turning = Math.abs(rateDegMin) >= STRAIGHT_DEG_MIN;
        Map<String, Double> figures = new HashMap<>();
        for (Side side : Points.BOTH_SIDES) {
            figures.put(side.key() + "_shoulder", moment.peak(Turn.SHOULDER.and(Points.on(side))));
            figures.put(side.key() + "_aft", moment.peak(Turn.AFT.and(Points.on(side))));
        }
        // The bow swings towards the turn and the stern away from it, going ahead or astern.
        Side inner = rateDegMin > 0 ? Side.STARBOARD : Side.PORT;
        Side outer = rateDegMin > 0 ? Side.PORT : Side.STARBOARD;
        figures.put(
                "inner_shoulder", turning ? figures.getOrDefault(inner.key() + "_shoulder", Double.NaN) : Double.NaN);
        figures.put("outer_stern", turning ? figures.getOrDefault(outer.key() + "_aft", Double.NaN) : Double.NaN);
        figures.put("rate_of_turn_deg_min", rateDegMin);
        figures.put(
                "radius_m",
                turning ? now.speedKn() * METRES_PER_MINUTE_PER_KN / Math.toRadians(Math.abs(rateDegMin)) : Double.NaN);
        figures.put("unknown_points", moment.unknown(Turn.SHOULDER.or(Turn.AFT)));
        return figures;
    }
}
