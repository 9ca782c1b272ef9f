package hmsice.simulator.chart;

import hmsice.api.StateFile;
import hmsice.api.ice.Position;
import hmsice.api.ice.Stage;
import hmsice.simulator.chart.ChartZip.Patch;
import hmsice.simulator.voyage.Conditions;
import hmsice.simulator.voyage.Motion;
import hmsice.simulator.voyage.Reckoning;
import hmsice.simulator.voyage.Scenario;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/**
 * A made-up ice chart. The ship's next lap runs through a belt whose stages follow the thickness that the voyage will
 * feel; what lies inside and outside the belt is scenery.
 */
public final class DemoChart {
    private static final DateTimeFormatter NAME = DateTimeFormatter.ofPattern(
                    "'made-up_demo_chart_'uuuuMMddHHmm", Locale.ROOT)
            .withZone(ZoneOffset.UTC);
    private static final int LAP_S = 86_400;
    private static final int STEP_S = 20;
    /** The belt begins this far astern, so that the ship does not start on an edge. */
    private static final double ASTERN_DEG = 2;

    private static final String THIN = "I 91 -9 89 -9 -9";
    private static final String MEDIUM = "I 91 -9 91 -9 -9";
    private static final String THICK = "I 92 -9 93 -9 -9";
    private static final List<String> INNER = List.of("I 92 -9 93 -9 -9", "I 91 40 95 60 93", "I 90 50 93 40 91");
    private static final List<String> OUTER = List.of(
            "I 91 70 93 30 91",
            "I 92 60 95 40 93",
            "I 80 50 87 30 85",
            "N -9 -9 -9 -9 -9",
            "I 50 30 84 20 81",
            "W 00 -9 -9 -9 -9",
            "I 70 -9 85 -9 -9");

    private final List<Position> lap;
    private final Position centre;
    private final List<Patch> patches = new ArrayList<>();

    private DemoChart(Scenario scenario, double fromS) {
        Reckoning reckoning = new Reckoning(Motion.usual(Conditions::at));
        lap = IntStream.range(0, LAP_S / STEP_S)
                .mapToObj(step -> reckoning.at(fromS + step * STEP_S))
                .map(fix -> new Position(fix.lat(), fix.lon()))
                .toList();
        centre = new Position(
                lap.stream().mapToDouble(Position::lat).average().orElseThrow(),
                lap.stream().mapToDouble(Position::lon).average().orElseThrow());
        if (scenario != Scenario.VOYAGE) {
            // An operation strays from the lap, so its ice fills the whole chart.
            boolean thick = scenario.conditions(0).thicknessM() > Stage.MEDIUM_FIRST_YEAR.thickestM();
            scenery(Collections.nCopies(3, thick ? THICK : MEDIUM), 0, 200);
            return;
        }
        belt(fromS);
        scenery(INNER, 0, 19);
        scenery(OUTER, 31, 55);
    }

    /** Puts it in the home's folder of charts, dated now, for the day that follows a time of the voyage. */
    public static void write(Path home, Scenario scenario, double voyageS, Instant now) throws IOException {
        StateFile.replace(
                home.resolve("charts/made-up_demo_chart.zip"),
                ChartZip.of(NAME.format(now), new DemoChart(scenario, voyageS).patches));
    }

    private void belt(double fromS) {
        double bearingDeg = centre.courseDeg(lap.get(0));
        double startDeg = bearingDeg - ASTERN_DEG;
        double endDeg = startDeg + 360;
        String codes = codesAt(fromS);
        for (int step = 1; step < lap.size(); step++) {
            bearingDeg += Math.IEEEremainder(centre.courseDeg(lap.get(step)) - bearingDeg, 360);
            String next = codesAt(fromS + step * STEP_S);
            if (!next.equals(codes) && bearingDeg > startDeg && bearingDeg < endDeg) {
                sector(codes, startDeg, bearingDeg, 19, 31);
                startDeg = bearingDeg;
                codes = next;
            }
        }
        sector(codes, startDeg, endDeg, 19, 31);
    }

    private static String codesAt(double voyageS) {
        return Conditions.at(voyageS).thicknessM() < Stage.MEDIUM_FIRST_YEAR.thinnestM() ? THIN : MEDIUM;
    }

    private void scenery(List<String> codes, double innerNm, double outerNm) {
        double eachDeg = 360.0 / codes.size();
        for (int i = 0; i < codes.size(); i++) {
            sector(codes.get(i), i * eachDeg - 60, (i + 1) * eachDeg - 60, innerNm, outerNm);
        }
    }

    private void sector(String codes, double fromDeg, double toDeg, double innerNm, double outerNm) {
        int steps = (int) Math.ceil(2 * (toDeg - fromDeg));
        List<Position> ring = new ArrayList<>();
        for (int step = 0; step <= steps; step++) {
            ring.add(edge(fromDeg + (toDeg - fromDeg) * step / steps, outerNm));
        }
        for (int step = steps; step >= 0; step--) {
            ring.add(edge(fromDeg + (toDeg - fromDeg) * step / steps, innerNm));
        }
        ring.add(ring.get(0));
        patches.add(new Patch(codes, ring));
    }

    private Position edge(double bearingDeg, double radiusNm) {
        double angle = Math.toRadians(bearingDeg);
        return centre.ahead(
                bearingDeg, radiusNm * (1 + 0.05 * Math.sin(5 * angle + radiusNm) + 0.02 * Math.sin(17 * angle)));
    }
}
