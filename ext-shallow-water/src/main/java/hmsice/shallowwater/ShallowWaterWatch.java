package hmsice.shallowwater;

import hmsice.api.Text;
import hmsice.api.bus.Bus;
import hmsice.api.operation.Circumstances;
import hmsice.api.operation.Moment;
import hmsice.api.operation.OperationWatch;
import hmsice.api.operation.Points;
import hmsice.api.platform.Home;
import hmsice.api.ship.Point;
import hmsice.api.ship.Region;
import hmsice.api.voyage.Measure;
import hmsice.api.web.WebModule;
import java.time.InstantSource;
import java.util.Map;
import java.util.function.Predicate;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Bottom loads against the depth under the keel. */
@Component(service = WebModule.class, immediate = true)
public final class ShallowWaterWatch extends OperationWatch {
    @Activate
    public ShallowWaterWatch(@Reference Home home, @Reference Bus bus, @Reference InstantSource clock) {
        super("shallow-water", new Text("Shallow water", "浅水航行"), home.ship());
        start(bus, clock);
    }

    @Override
    protected Map<String, Double> figures(Moment moment) {
        return of(moment);
    }

    public static Map<String, Double> of(Moment moment) {
        Circumstances now = moment.circumstances();
        Predicate<Point> bottom = Points.onBottom(now.design());
        return Map.of(
                "fore_bottom", moment.peak(bottom.and(Points.in(Region.BOW, Region.SHOULDER))),
                "midship_bottom", moment.peak(bottom.and(Points.in(Region.MIDSHIP))),
                "aft_bottom", moment.peak(bottom.and(Points.in(Region.QUARTER, Region.STERN))),
                "under_keel_m", now.value(Measure.DEPTH_UNDER_KEEL_M),
                "speed_kn", now.speedKn(),
                "unknown_points", moment.unknown(bottom));
    }
}
