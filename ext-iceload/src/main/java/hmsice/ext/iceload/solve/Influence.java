package hmsice.ext.iceload.solve;

import hmsice.api.BadInputException;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;

/** The flexibility matrix [δ] of 4.5.2: microstrain at each gauge for 1 MPa on each cell. */
public final class Influence {
    /** Above this, an error of a thousandth in the strains could be as large as the load. */
    private static final double WORST_CONDITION = 1000;

    private static final double NAMED_SHARE = 0.3;

    private final List<String> gauges;
    private final List<Cell> cells;
    private final double[][] uePerMpa;
    private final Strips frames;
    private final Strips rows;
    private final double weakestUePerMpa;
    private final double condition;

    /** Bad input if the gauges cannot tell the cells apart; {@code source} names the matrix in that message. */
    public Influence(String source, List<String> gauges, List<Cell> cells, double[][] uePerMpa) {
        if (gauges.size() < cells.size()) {
            throw new BadInputException(
                    "%s: %d gauges cannot tell %d cells apart; give a row for each gauge, at least as many as there are cells"
                            .formatted(source, gauges.size(), cells.size()));
        }
        this.gauges = List.copyOf(gauges);
        this.cells = List.copyOf(cells);
        this.uePerMpa = uePerMpa;
        frames = new Strips(cells, Cell::xM, Cell::widthM);
        rows = new Strips(cells, Cell::zM, Cell::heightM);
        Modes modes = Modes.of(new DMatrixRMaj(uePerMpa));
        int weakest = cells.size() - 1;
        weakestUePerMpa = modes.gains()[weakest];
        condition = modes.gains()[0] / weakestUePerMpa;
        if (!(condition <= WORST_CONDITION)) {
            String unseen = IntStream.range(0, cells.size())
                    .filter(cell -> Math.abs(modes.pressures().get(cell, weakest))
                            >= Math.min(NAMED_SHARE, 1 / Math.sqrt(cells.size())))
                    .mapToObj(cell -> cells.get(cell).name())
                    .collect(Collectors.joining(", "));
            throw new BadInputException(String.format(
                    Locale.ROOT,
                    "%s: the matrix is ill-conditioned (condition number %.3g, limit %.0f): the gauges cannot tell apart, or do not feel, the load on %s; merge those cells or add gauges near them",
                    source,
                    condition,
                    WORST_CONDITION,
                    unseen));
        }
    }

    public List<String> gauges() {
        return gauges;
    }

    public List<Cell> cells() {
        return cells;
    }

    /** F1, F2 and so on: the columns of cells, from aft. */
    public List<String> frameNames() {
        return IntStream.rangeClosed(1, frames.count())
                .mapToObj(number -> "F" + number)
                .toList();
    }

    public double lengthM() {
        return frames.extentM();
    }

    public double heightM() {
        return rows.extentM();
    }

    public double condition() {
        return condition;
    }

    Strips frames() {
        return frames;
    }

    Strips rows() {
        return rows;
    }

    double weakestUePerMpa() {
        return weakestUePerMpa;
    }

    double[] row(int gauge) {
        return uePerMpa[gauge];
    }
}
