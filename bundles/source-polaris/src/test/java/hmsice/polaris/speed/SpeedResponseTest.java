package hmsice.polaris.speed;

import static org.assertj.core.api.Assertions.assertThat;

import hmsice.api.ice.Ice;
import hmsice.api.ice.Stage;
import hmsice.api.ship.IceClass;
import hmsice.polaris.speed.SpeedAdvice.Basis;
import hmsice.rules.polaris.Polaris;
import hmsice.rules.polaris.Rating;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpeedResponseTest {
    /** Peaks of median × (speed / 6)^exponent, lognormal with σ = 0.15, at speeds spread evenly about 6 kn. */
    private static SpeedAdvice advise(int spells, double spreadKn, double median, double exponent) {
        SplittableRandom random = new SplittableRandom(7);
        return SpeedResponse.advise(random.doubles(spells, -1, 1)
                .map(u -> 6 + spreadKn * u)
                .mapToObj(kn -> new Spell(
                        "ice", kn, median * Math.pow(kn / 6, exponent) * Math.exp(0.15 * random.nextGaussian())))
                .toList());
    }

    /** A 20% chance in 360 spells is z = 3.23, so 0.8 = 0.6 × v/6 × e^(0.15 z) gives v = 4.93 kn. */
    @Test
    void findsTheSpeedOfAKnownLaw() {
        SpeedAdvice advice = advise(1080, 2, 0.6, 1);
        assertThat(advice.speedKn()).isBetween(4.4, 5.0);
        assertThat(advice.basis()).isEqualTo(Basis.LOADS);
        assertThat(advice.confidence()).isEqualTo(SpeedAdvice.Confidence.HIGH);
    }

    @ParameterizedTest
    @CsvSource({
        "59,2,0.6,1,TOO_FEW_DATA",
        "500,0,0.6,1,NO_TREND",
        "500,2,0.7,0,NO_TREND",
        "500,2,0.7,-1,NO_TREND",
        "500,2,1.5,0.5,TOO_HEAVY"
    })
    void saysNothingWhenTheDataCannotTell(int spells, double spreadKn, double median, double exponent, Basis why) {
        SpeedAdvice advice = advise(spells, spreadKn, median, exponent);
        assertThat(advice.speedKn()).isNaN();
        assertThat(advice.basis()).isEqualTo(why);
    }

    @Property(seed = "7", tries = 30)
    void neverPassesThePolarisLimitOrTheSpeedsTried(
            @ForAll Stage stage, @ForAll IceClass iceClass, @ForAll @IntRange(min = 6, max = 10) int tenths) {
        Rating rating = Polaris.underWay(iceClass).rate(Ice.of(stage, tenths));
        double speedKn = advise(200, 2, 0.1, 1).within(rating).speedKn();
        switch (rating.status()) {
            case NORMAL -> assertThat(speedKn).isBetween(7.0, 8.0);
            case ELEVATED -> assertThat(speedKn).isLessThanOrEqualTo(rating.speedLimitKn());
            default -> assertThat(speedKn).isNaN();
        }
    }

    @Test
    void followingItOnTheSimulatorSparesWarnings() {
        SpeedStudy.Result study = SpeedStudy.run(2);
        assertThat(study.advised().hours()).isGreaterThan(2);
        assertThat(study.advised().warnings() / study.advised().hours())
                .isLessThan(study.usual().warnings() / study.usual().hours());
    }
}
