package hmsice.oblique;

import hmsice.api.Text;
import hmsice.api.bus.Bus;
import hmsice.api.bus.Topics;
import hmsice.api.monitor.Advice;
import hmsice.api.monitor.AlertKind;
import hmsice.api.monitor.Condition;
import hmsice.api.operation.Circumstances;
import hmsice.api.operation.Moment;
import hmsice.api.operation.OperationWatch;
import hmsice.api.operation.Points;
import hmsice.api.platform.Home;
import hmsice.api.ship.Member;
import hmsice.api.ship.Point;
import hmsice.api.ship.Side;
import hmsice.api.web.WebModule;
import java.time.InstantSource;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The working side's plating against the drift angle, and a safety hint in ice too heavy for this mode. */
@Component(service = WebModule.class, immediate = true)
public final class ObliqueWatch extends OperationWatch {
    private static final Predicate<Point> PLATING = point -> point.member() == Member.PLATE;
    private static final double HOLD_S = 10;
    private static final Text TITLE = new Text("Ice too heavy for oblique breaking", "冰情不适合斜向破冰");
    private static final Text DANGER =
            new Text("The side is weaker than the bow, and may be damaged.", "舷侧强度低于船首，可能受损。");

    private final Bus bus;
    private final ObliqueSettings settings;

    @Activate
    public ObliqueWatch(@Reference Home home, @Reference Bus bus, @Reference InstantSource clock) {
        super("oblique", new Text("Oblique breaking", "斜向破冰"), home.ship());
        this.bus = bus;
        this.settings = ObliqueSettings.of(home.ship());
        start(bus, clock);
    }

    @Override
    protected Map<String, Double> figures(Moment moment) {
        if (moment.passage().running() && moment.notations().inEffect(Oblique.NAME)) {
            settings.tooHeavy(moment.circumstances().ice())
                    .ifPresent(why -> bus.publish(
                            Topics.CONDITION,
                            new Condition(
                                    "oblique/stop",
                                    AlertKind.SAFETY_HINT,
                                    TITLE,
                                    null,
                                    List.of(),
                                    Double.NaN,
                                    DANGER,
                                    List.of(new Advice("3.6.3(1)", Oblique.STOP.with(why))),
                                    HOLD_S)));
        }
        Map<String, Double> figures = new HashMap<>(of(moment));
        figures.put("thin_ice_m", settings.thinIceM());
        return figures;
    }

    /** The side that leads is the one that works. */
    public static Map<String, Double> of(Moment moment) {
        Circumstances now = moment.circumstances();
        double angleDeg = now.driftAngleDeg();
        double port = moment.peak(PLATING.and(Points.on(Side.PORT)));
        double starboard = moment.peak(PLATING.and(Points.on(Side.STARBOARD)));
        return Map.of(
                "port_plating",
                port,
                "starboard_plating",
                starboard,
                "working_plating",
                Double.isNaN(angleDeg) ? Double.NaN : angleDeg < 0 ? port : starboard,
                "drift_angle_deg",
                angleDeg,
                "speed_kn",
                now.speedKn(),
                "ice_m",
                now.ice().thicknessM(),
                "unknown_points",
                moment.unknown(PLATING));
    }
}
