package hmsice.simulator.ship;

import static java.nio.charset.StandardCharsets.UTF_8;

import hmsice.api.ship.Gauge;
import hmsice.api.ship.Member;
import hmsice.api.ship.Place;
import hmsice.api.ship.Region;
import hmsice.api.ship.Side;
import hmsice.api.ship.Steel;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * Thirty shear gauges in the port bow, which answer as the finite-element panel of {@code runtime/simulator/panel}
 * does. Each impact's hard contact slides aft along the shell as the ship moves.
 */
public final class BowArray {
    private static final String MATRIX = "influence-shear.csv";
    private static final String CELLS = "cells.csv";
    private static final String PREFIX = "PA-";
    private static final double CENTRE_X_M = 161.55;
    private static final double CELL_M = 0.45;
    private static final int CELLS_A_SIDE = 5;
    private static final int GAUGES_A_FRAME = CELLS_A_SIDE + 1;

    /** The share of an impact's width that is in hard contact at a time. */
    private static final double CONTACT_SHARE = 0.35;

    private static final double SHEAR_MPA_PER_UE =
            1e-6 * Steel.DEFAULT.youngsModulusMpa() / (2 * (1 + Steel.DEFAULT.poissonRatio()));

    /** Its entry under {@code features}. The capacities are invented. */
    static final String SETTINGS = """
              ext-iceload:
                arrays:
                  - id: port-bow
                    matrix: %s
                    cells: %s
                    point_prefix: %s
                    frame_spacing_m: 0.45
                    capacity: {force_kn: 2500, line_load_kn_per_m: 2100}
            """.formatted(MATRIX, CELLS, PREFIX);

    private BowArray() {}

    /** The files that its entry names, by name. */
    public static Map<String, String> files() {
        return Map.of(MATRIX, resource(MATRIX), CELLS, resource(CELLS));
    }

    static Rack rack() {
        List<String> rows = resource(MATRIX).lines().skip(1).toList();
        return new Rack(
                "array",
                Rack.Model.HYPERION,
                250,
                Rack.Thermal.DUMMY,
                IntStream.range(0, rows.size())
                        .mapToObj(gauge -> site(gauge, rows.get(gauge).split(",", -1)))
                        .toList());
    }

    private static Site site(int gauge, String[] row) {
        int frame = gauge / GAUGES_A_FRAME;
        double[] uePerMpa =
                Arrays.stream(row).skip(1).mapToDouble(Double::parseDouble).toArray();
        // A site's positive stress stretches its 45° gauge, which is a negative γ.
        Site.Sliding response = (impact, timeS) -> -SHEAR_MPA_PER_UE * shearUe(uePerMpa, impact, timeS);
        return new Site(
                PREFIX + row[0],
                Member.FRAME,
                Gauge.SHEAR,
                new Place(Region.BOW, Side.PORT),
                CENTRE_X_M + edgeM(frame) + CELL_M / 2,
                DemoShip.DRAUGHT_M + edgeM(gauge % GAUGES_A_FRAME),
                Detail.FRAME_WEB.thresholdColumns(),
                response);
    }

    private static double shearUe(double[] uePerMpa, Impact impact, double timeS) {
        double progress = (timeS - impact.startS()) / (impact.riseS() + impact.fallS());
        double xM = impact.xM() - CENTRE_X_M + (0.5 - progress) * impact.widthM();
        double shearUe = 0;
        for (int frame = 0; impact.side() == Side.PORT && frame < CELLS_A_SIDE; frame++) {
            double along = covered(frame, xM, CONTACT_SHARE * impact.widthM());
            for (int row = 0; along > 0 && row < CELLS_A_SIDE; row++) {
                double up = covered(row, impact.zM() - DemoShip.DRAUGHT_M, impact.heightM());
                shearUe += uePerMpa[frame * CELLS_A_SIDE + row] * along * up * impact.pressureMpa();
            }
        }
        return shearUe;
    }

    /** The share of a cell, along one axis, that lies under a patch. */
    private static double covered(int cell, double centreM, double sizeM) {
        double overlapM = Math.min(edgeM(cell + 1), centreM + sizeM / 2) - Math.max(edgeM(cell), centreM - sizeM / 2);
        return Math.max(0, overlapM) / CELL_M;
    }

    /** Where a cell begins, from the array's centre. */
    private static double edgeM(int cell) {
        return (cell - CELLS_A_SIDE / 2.0) * CELL_M;
    }

    private static String resource(String name) {
        try (InputStream in = Objects.requireNonNull(BowArray.class.getResourceAsStream(name))) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
