package hmsice.ext.iceload.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import hmsice.ext.iceload.ExamplePanel;
import hmsice.ext.iceload.setup.ArrayFiles;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.Size;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class IdentifierTest {
    private final Influence panel = ExamplePanel.shear();
    private final Identifier identifier = new Identifier(panel, 3);
    private final List<ExamplePanel.Case> cases = ExamplePanel.cases();
    private final Random random = new Random(1);

    IdentifierTest() throws IOException {}

    private double[] measured(double[] strainsUe, int dead) {
        double[] noisy = Arrays.stream(strainsUe)
                .map(strain -> strain + 3 * random.nextGaussian())
                .toArray();
        random.ints(0, noisy.length).distinct().limit(dead).forEach(gauge -> noisy[gauge] = Double.NaN);
        return noisy;
    }

    private static double[] strains(Influence influence, double[] pressuresMpa) {
        return IntStream.range(0, influence.gauges().size())
                .mapToDouble(gauge -> IntStream.range(0, 25)
                        .mapToDouble(cell -> influence.row(gauge)[cell] * pressuresMpa[cell])
                        .sum())
                .toArray();
    }

    private double[] strainsOfCells(int... loaded) {
        double[] pressuresMpa = new double[25];
        Arrays.stream(loaded).forEach(cell -> pressuresMpa[cell] = 2);
        return strains(panel, pressuresMpa);
    }

    /** Prints the accuracy table of docs/ice-load.md. */
    @ParameterizedTest
    @CsvSource({"1, 0, 4, 10", "1, 2, 5, 14", "2, 0, 4, 10", "2, 2, 5, 14"})
    void findsTheTotalForce(int patches, int dead, double median, double ninetieth) {
        List<ExamplePanel.Case> inside =
                cases.stream().filter(each -> !each.edge()).toList();
        double[] errors = IntStream.range(0, 2000)
                .mapToDouble(trial -> {
                    ExamplePanel.Case load = inside.get(trial % inside.size())
                            .plus((patches - 1) * random.nextDouble(), inside.get(random.nextInt(inside.size())));
                    Load found = identifier.identify(measured(load.strainsUe(), dead));
                    assertThat(found.known()).isTrue();
                    return 100 * Math.abs(found.forceKn() / load.forceKn() - 1);
                })
                .toArray();
        System.out.printf(
                Locale.ROOT,
                "%d patches, %d dead: median %.1f%%, 90th percentile %.1f%%%n",
                patches,
                dead,
                StatUtils.percentile(errors, 50),
                StatUtils.percentile(errors, 90));
        assertThat(StatUtils.percentile(errors, 50)).isLessThan(median);
        assertThat(StatUtils.percentile(errors, 90)).isLessThan(ninetieth);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 2})
    void flagsLoadsPastTheEdge(int dead) {
        Map<Boolean, Double> flagged = IntStream.range(0, 1200)
                .mapToObj(trial -> cases.get(trial % cases.size()))
                .collect(Collectors.partitioningBy(
                        ExamplePanel.Case::edge,
                        Collectors.averagingDouble(load -> identifier
                                        .identify(measured(load.strainsUe(), dead))
                                        .edge()
                                ? 1
                                : 0)));
        System.out.println(dead + " dead: share flagged, by whether the load passes the edge: " + flagged);
        assertThat(flagged.get(true)).isGreaterThan(0.8);
        assertThat(flagged.get(false)).isLessThan(0.5);
    }

    @Test
    void givesLineLoadAndContactArea() {
        Load load = identifier.identify(strainsOfCells(11, 12, 17));
        assertThat(load.forceKn()).isCloseTo(3 * 2000 * ExamplePanel.CELL_M2, within(1e-6));
        assertThat(load.lineLoadsKnPerM()).containsExactly(new double[] {0, 0, 1800, 900, 0}, within(1e-6));
        assertThat(load.contactAreaM2()).isCloseTo(3 * ExamplePanel.CELL_M2, within(1e-9));
        assertThat(load.edge()).isFalse();
        assertThat(identifier.identify(strainsOfCells(13, 14)).edge())
                .as("at the top")
                .isTrue();
    }

    @Test
    void noiseAloneIsNoContact() {
        assertThat(Stream.generate(() -> identifier.identify(measured(new double[30], 0)))
                        .limit(500))
                .allMatch(load -> load.contactAreaM2() == 0 && !load.edge());
    }

    @Test
    void saysWhenTooFewGaugesAreLeftAndStillSeesTheRest() {
        double[] strainsUe = strainsOfCells(17);
        Arrays.fill(strainsUe, 0, 12, Double.NaN);
        Load load = identifier.identify(strainsUe);
        assertThat(load.status()).isEqualTo(Load.Status.TOO_FEW_GAUGES);
        assertThat(load.uncertainCells()).contains("F1R3").doesNotContain("F4R3");
        assertThat(load.forceKn()).isCloseTo(405, withinPercentage(10));
        Arrays.fill(strainsUe, Double.NaN);
        assertThat(identifier.identify(strainsUe).known()).isFalse();
    }

    @Test
    void aSquareMatrixGoesOnWithADeadGaugeAndNamesItsCell() throws IOException {
        Influence square = ArrayFiles.read(
                ExamplePanel.FOLDER.resolve("influence-normal.csv"), ExamplePanel.FOLDER.resolve("cells.csv"));
        double[] strainsUe = new double[25];
        strainsUe[12] = Double.NaN;
        Load load = new Identifier(square, 3).identify(strainsUe);
        assertThat(load.status()).isEqualTo(Load.Status.DEGRADED);
        assertThat(load.uncertainCells()).containsExactly("F3R3");
    }

    @Property(seed = "5", tries = 100)
    void recoversAnyCellPressures(@ForAll @Size(25) List<@DoubleRange(max = 10) Double> pressures) {
        double[] pressuresMpa =
                pressures.stream().mapToDouble(Double::doubleValue).toArray();
        assertThat(identifier.identify(strains(panel, pressuresMpa)).pressuresMpa())
                .containsExactly(pressuresMpa, within(1e-9));
    }

    @Test
    void refusesAMatrixThatCannotTellTwoCellsApart() {
        double[][] rows = IntStream.range(0, 30)
                .mapToObj(gauge -> panel.row(gauge).clone())
                .toArray(double[][]::new);
        Arrays.stream(rows).forEach(row -> row[7] = row[6] + 0.001 * random.nextGaussian());
        assertThatThrownBy(() -> new Influence("m.csv", panel.gauges(), panel.cells(), rows))
                .hasMessageContainingAll("m.csv", "ill-conditioned", "on F2R2, F2R3;");
        assertThatThrownBy(() -> new Influence("m.csv", panel.gauges(), panel.cells(), new double[30][25]))
                .hasMessageContaining("ill-conditioned");
    }
}
