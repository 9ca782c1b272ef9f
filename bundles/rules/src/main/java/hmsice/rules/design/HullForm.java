package hmsice.rules.design;

import hmsice.api.ship.Settings;
import hmsice.api.ship.Ship;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/**
 * The ship file's {@code hull} section. Every part is optional.
 *
 * @param wave from aft to fore
 */
public record HullForm(Map<Particular, Double> particulars, List<BowStation> bow, List<Wave> wave) {
    /** The ship's own wave loads at one section, as magnitudes; NaN where not given. */
    public record Wave(double fromAftM, double momentMnm, double shearMn) {}

    /** Bad input if the section has mistakes. */
    public static HullForm of(Ship ship) {
        Settings section = ship.section("hull");
        HullForm form = read(section, ship.lengthM());
        section.verify();
        return form;
    }

    /** Notes mistakes in the section. The length is NaN where it is itself wrong. */
    public static HullForm read(Settings section, double lengthM) {
        double reachM = Double.isNaN(lengthM) ? Double.POSITIVE_INFINITY : lengthM;
        Map<Particular, Double> particulars = new EnumMap<>(Particular.class);
        for (Particular each : Particular.values()) {
            double value = section.number(each.key(), each.min(), each.max(), Double.NaN);
            if (!Double.isNaN(value)) {
                particulars.put(each, value);
            }
        }
        HullForm form = new HullForm(Map.copyOf(particulars), bow(section, reachM), wave(section, reachM));
        if (section.has(Particular.BOW_LENGTH_M.key()) != section.has(Particular.BOW_SHAPE_EXPONENT.key())) {
            section.problem(
                    Particular.BOW_LENGTH_M.key(), "give it with bow_shape_exponent, or neither for a wedge bow");
        }
        return form;
    }

    /** NaN where it is not given. */
    public double value(Particular particular) {
        return particulars.getOrDefault(particular, Double.NaN);
    }

    private static List<BowStation> bow(Settings section, double lengthM) {
        List<BowStation> stations = section.sections("bow").stream()
                .map(item -> new BowStation(
                        item.number("from_stem_m", 0, BowStation.AFTMOST_SHARE * lengthM),
                        item.number("waterline_angle_deg", BowStation.LEAST_WATERLINE_DEG, BowStation.GREATEST_DEG),
                        item.number("normal_frame_angle_deg", BowStation.LEAST_FRAME_DEG, BowStation.GREATEST_DEG)))
                .toList();
        if (!stations.isEmpty() && stations.size() < BowStation.SUB_REGIONS) {
            section.problem("bow", "UR I2 takes the greatest load of four sub-regions; give all four");
        }
        return stations;
    }

    private static List<Wave> wave(Settings section, double lengthM) {
        return section.sections("wave").stream()
                .map(item -> new Wave(
                        item.number("x_m", 0, lengthM),
                        Math.abs(item.number("moment_mnm", -1e5, 1e5, Double.NaN)),
                        Math.abs(item.number("shear_mn", -1e3, 1e3, Double.NaN))))
                .sorted(Comparator.comparingDouble(Wave::fromAftM))
                .toList();
    }
}
