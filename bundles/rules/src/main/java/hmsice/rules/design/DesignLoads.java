package hmsice.rules.design;

import hmsice.api.Text;
import hmsice.api.ship.IceClass;
import hmsice.api.ship.Region;
import hmsice.api.ship.Ship;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A ship's design loads. Either is absent where the ship has no polar class, or too little is known of its hull. */
public record DesignLoads(
        IceClass iceClass, @Nullable Patch bow, @Nullable Patch elsewhere) {
    /** One hull area's load. Force, line load and pressure include the area factor. */
    public record AreaLoad(
            HullArea area,
            Text label,
            double factor,
            double forceMn,
            double lineLoadMnPerM,
            double pressureMpa,
            double widthM,
            double heightM) {}

    public static DesignLoads of(IceClass iceClass, double lengthM, HullForm hull) {
        return of(iceClass, lengthM, hull.value(Particular.DISPLACEMENT_T), hull.bow());
    }

    public static DesignLoads of(IceClass iceClass, double lengthM, double displacementT, List<BowStation> stations) {
        if (!iceClass.polar() || Double.isNaN(displacementT)) {
            return new DesignLoads(iceClass, null, null);
        }
        return new DesignLoads(
                iceClass,
                Patch.bow(iceClass, displacementT, lengthM, stations).orElse(null),
                Patch.elsewhere(iceClass, displacementT));
    }

    public Optional<AreaLoad> on(HullArea area) {
        return Optional.ofNullable(area.takesBowLoad(iceClass) ? bow : elsewhere)
                .map(patch -> {
                    double factor = area.factor(iceClass);
                    return new AreaLoad(
                            area,
                            area.label(),
                            factor,
                            factor * patch.forceMn(),
                            factor * patch.lineLoadMnPerM(),
                            factor * patch.pressureMpa(),
                            patch.widthM(),
                            patch.heightM());
                });
    }

    /** For a place on the side, which counts as ice belt from the lower ice waterline up. */
    public static Optional<AreaLoad> at(Ship ship, Region region, double aboveBaseM) {
        if (!ship.iceClass().polar()) {
            return Optional.empty();
        }
        return of(ship.iceClass(), ship.lengthM(), HullForm.of(ship))
                .on(HullArea.of(ship.iceClass(), region, aboveBaseM >= ship.liwlM()));
    }
}
