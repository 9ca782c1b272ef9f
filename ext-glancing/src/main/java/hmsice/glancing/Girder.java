package hmsice.glancing;

import hmsice.api.operation.Points;
import hmsice.api.samples.SampleBlock;
import hmsice.api.ship.Point;
import hmsice.api.ship.Ship;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** Hull-girder bending: stress averaged across each section (3.3.2(3)), against what still water leaves (2.7.4). */
public final class Girder {
    /** Gauges this close in height are averaged. Deck and bottom bend opposite ways, and would cancel. */
    private static final double SAME_LEVEL_M = 1.5;
    /** What stands for the limit when still water alone has used it all up. */
    private static final double LEAST_LIMIT_MPA = 1;

    /** A section's greatest mean stress in a block. */
    public record Bending(double stressMpa, double limitMpa, List<String> points, boolean stricterThanShipFile) {
        public double index() {
            return Math.abs(stressMpa) / limitMpa;
        }
    }

    private final List<List<Point>> rows = new ArrayList<>();

    public Girder(Ship ship) {
        for (List<Point> section : Points.sections(Points.of(ship, Glancing.bending(ship)), any -> true)) {
            double levelM = Double.NEGATIVE_INFINITY;
            for (Point point : section.stream()
                    .sorted(Comparator.comparingDouble(Point::zM))
                    .toList()) {
                if (point.zM() > levelM + SAME_LEVEL_M) {
                    levelM = point.zM();
                    rows.add(new ArrayList<>());
                }
                rows.get(rows.size() - 1).add(point);
            }
        }
    }

    /** The moment that the ship file's thresholds assume; NaN if the designer gave them as plain figures. */
    public double assumedStillWaterKnm() {
        return rows.stream()
                .flatMap(List::stream)
                .mapToDouble(point -> input(point, "Ms"))
                .filter(Double::isFinite)
                .findFirst()
                .orElse(Double.NaN);
    }

    /**
     * The worst of the sections that this block has readings for. Failed gauges are left out of the mean.
     *
     * @param stillWaterKnm the present moment, or NaN for the ship file's
     */
    public Optional<Bending> judge(SampleBlock stress, double stillWaterKnm) {
        Map<String, float[]> byPoint = new HashMap<>();
        for (int i = 0; i < stress.channels().size(); i++) {
            byPoint.put(stress.channels().get(i).name(), stress.values()[i]);
        }
        List<Bending> sections = new ArrayList<>();
        for (List<Point> row : rows) {
            List<float[]> gauges = row.stream()
                    .map(point -> byPoint.get(point.name()))
                    .filter(Objects::nonNull)
                    .toList();
            double peakMpa = gauges.isEmpty() ? Double.NaN : peakOfMean(gauges);
            if (!Double.isNaN(peakMpa)) {
                double limitMpa = row.stream()
                        .mapToDouble(point -> limitMpa(point, stillWaterKnm))
                        .min()
                        .orElseThrow();
                boolean stricter = row.stream()
                        .anyMatch(point -> limitMpa < point.threshold().mpa());
                sections.add(new Bending(
                        peakMpa, limitMpa, row.stream().map(Point::name).toList(), stricter));
            }
        }
        return sections.stream().max(Comparator.comparingDouble(Bending::index));
    }

    private static double peakOfMean(List<float[]> gauges) {
        double peak = Double.NaN;
        for (int scan = 0; scan < gauges.get(0).length; scan++) {
            double sum = 0;
            int working = 0;
            for (float[] gauge : gauges) {
                if (!Float.isNaN(gauge[scan])) {
                    sum += gauge[scan];
                    working++;
                }
            }
            if (working > 0 && !(Math.abs(sum / working) <= Math.abs(peak))) {
                peak = sum / working;
            }
        }
        return peak;
    }

    /** Table 2.7.4, σa − |Ms|/Wc·10³, with the present moment in place of the ship file's. */
    private static double limitMpa(Point point, double stillWaterKnm) {
        double changeMpa = (Math.abs(stillWaterKnm) - Math.abs(input(point, "Ms"))) / input(point, "Wc") * 1e3;
        return Math.max(LEAST_LIMIT_MPA, point.threshold().mpa() - (Double.isNaN(changeMpa) ? 0 : changeMpa));
    }

    private static double input(Point point, String symbol) {
        return point.threshold().inputs().getOrDefault(symbol, Double.NaN);
    }
}
