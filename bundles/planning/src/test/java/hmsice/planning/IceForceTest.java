package hmsice.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import hmsice.api.Json;
import hmsice.planning.force.ForceReport;
import hmsice.planning.force.Spread;
import hmsice.planning.input.Refusal;
import hmsice.statistics.laws.Law;
import java.util.function.Function;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.Scale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The cases are those of Dong, Feng, Liu and Xia, Journal of Ship Mechanics 29(8), 2025. */
class IceForceTest {
    static final String CRUSHING = "thickness=lognormal:1.548:0.071 strength=weibull:2.8:0.252 ";
    static final String S01 =
            "width=normal:3:0.02 strength=weibull:0.48:0.542 thickness=normal:0.87:0.287 angle=normal:40.58:0.02 ";

    private static void meets(Spread force, double meanKn, double sdKn) {
        assertThat(force.meanKn()).isCloseTo(meanKn, withinPercentage(3));
        assertThat(force.sdKn()).isCloseTo(sdKn, withinPercentage(9));
    }

    @ParameterizedTest
    @CsvSource({"3,23374,6392", "10,28435,7421", "17,44214,11413"})
    void crushingMeetsThePaper(int widthM, double meanKn, double sdKn) {
        ForceReport report = Typed.run(Calculation.CRUSHING, CRUSHING + "width=normal:" + widthM + ":0.02");
        meets(report.horizontal(), meanKn, sdKn);
        assertThat(report.vertical().meanKn()).isZero();
    }

    @Test
    void bendingMeetsThePaper() {
        ForceReport report = Typed.run(Calculation.BENDING, S01);
        meets(report.horizontal(), 101.63, 79.18);
        meets(report.vertical(), 117.449, 93.625);
    }

    @Test
    void aLognormalThicknessGivesALognormalForce() {
        // V = 100·h² kN, so ln V has twice the deviation of ln h, and its median is 100/(1 + 0.2²).
        Spread force = Typed.run(Calculation.BENDING, "width=1 strength=1 angle=45 thickness=lognormal:1:0.2")
                .vertical();
        assertThat(force.bestFit()).isEqualTo("lognormal");
        assertThat(force.fits().get(0).parameters().get("log_sd"))
                .isCloseTo(2 * Math.sqrt(Math.log(1.04)), withinPercentage(1));
        assertThat(force.exceeded().get(0).forceKn()).isCloseTo(100 / 1.04, withinPercentage(1));
        assertThat(force.bins().exceedance())
                .containsExactly(force.fits().get(0).exceedance(), within(0.005));
        assertThat(force.bins().density()).containsExactly(force.fits().get(0).density(), within(0.0005));
    }

    @Test
    void theSeedFixesTheResult() {
        Function<Integer, String> run =
                seed -> Json.string(Typed.run(Calculation.BENDING, S01 + "samples=500 seed=" + seed));
        assertThat(run.apply(7)).isEqualTo(run.apply(7)).isNotEqualTo(run.apply(8));
    }

    @Test
    void numbersGiveOneForceAndDegreeDaysAThickness() {
        ForceReport report =
                Typed.run(Calculation.BENDING, "width=10 strength=0.5 angle=45 degree-days=1171.875 samples=100");
        assertThat(report.meanThicknessM()).isCloseTo(0.75, within(1e-9));
        assertThat(report.horizontal().meanKn()).isCloseTo(281.25, within(1e-6));
        assertThat(report.horizontal().bestFit()).isNull();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "angle=80|use 1 to 75",
                "angle=75|under 75°",
                "angle=normal:74:0.1|under 75°",
                "thickness=-1|use 0.01 to 10",
                "thickness=gamma:1:0.1|lognormal or weibull",
                "thickness=normal:1|such as",
                "thickness=NaN|not a number",
                "strength=normal:0.5:0.9|negative",
                "degree-days=3000|not both",
                "samples=1e9|100 to 5000000",
                "seed=1.5|whole"
            })
    void wrongInputIsRefusedWithTheRange(String word, String message) {
        assertThatThrownBy(() -> Typed.run(Calculation.BENDING, S01 + "samples=1000 " + word))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining(message);
    }

    @Test
    void aNarrowContactIsRefusedAndAFewNarrowDrawsAreNoted() {
        assertThatThrownBy(() -> Typed.run(Calculation.CRUSHING, CRUSHING + "width=1 samples=1000"))
                .hasMessageContaining("w/h > 1");
        assertThat(Typed.run(Calculation.CRUSHING, CRUSHING + "width=1.85 samples=5000")
                        .notes())
                .hasSize(1);
    }

    @Property(seed = "9", tries = 100)
    void anyLawGivesAReportOrARefusal(
            @ForAll Law law,
            @ForAll @DoubleRange(min = 0.01, max = 10) double mean,
            @ForAll @Scale(5) @DoubleRange(min = 0, max = 2) double cov) {
        String words = "width=3 strength=0.5 angle=30 samples=300 thickness=" + law.key() + ":" + mean + ":" + cov;
        try {
            assertThat(Json.string(Typed.run(Calculation.BENDING, words)))
                    .doesNotContain("\"mean_kn\":null", "\"sd_kn\":null");
        } catch (Refusal e) {
            assertThat(cov).isGreaterThan(0.6);
        }
    }
}
