package hmsice.sternahead;

import hmsice.api.Text;
import hmsice.api.bus.Bus;
import hmsice.api.operation.Circumstances;
import hmsice.api.operation.Moment;
import hmsice.api.operation.OperationWatch;
import hmsice.api.operation.Points;
import hmsice.api.platform.Home;
import hmsice.api.ship.Side;
import hmsice.api.web.WebModule;
import java.time.InstantSource;
import java.util.Map;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Stern and quarter loads, and how deep the propeller lies. */
@Component(service = WebModule.class, immediate = true)
public final class SternAheadWatch extends OperationWatch {
    @Activate
    public SternAheadWatch(@Reference Home home, @Reference Bus bus, @Reference InstantSource clock) {
        super("stern-ahead", new Text("Going astern", "尾向航行"), home.ship());
        start(bus, clock);
    }

    @Override
    protected Map<String, Double> figures(Moment moment) {
        return of(moment);
    }

    public static Map<String, Double> of(Moment moment) {
        Circumstances now = moment.circumstances();
        return Map.of(
                "stern", moment.peak(SternAhead.STERN),
                "port_quarter", moment.peak(SternAhead.QUARTER.and(Points.on(Side.PORT))),
                "starboard_quarter", moment.peak(SternAhead.QUARTER.and(Points.on(Side.STARBOARD))),
                "astern_kn", -now.aheadKn(),
                "tip_immersion_m", SternAhead.tipImmersionM(now),
                "ice_m", now.ice().thicknessM(),
                "unknown_points", moment.unknown(SternAhead.STERN.or(SternAhead.QUARTER)));
    }
}
