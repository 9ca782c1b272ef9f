package hmsice.rules.polaris;

import static org.assertj.core.api.Assertions.assertThat;

import hmsice.api.ice.Ice;
import hmsice.api.ice.IceFeature;
import hmsice.api.ice.Stage;
import hmsice.api.ice.Tenths;
import hmsice.api.ship.IceClass;
import hmsice.rules.polaris.Rating.Status;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PolarisTest {
    private static Polaris plain(PolarisClass shipClass) {
        return new Polaris(shipClass, false, false);
    }

    /** 4/10 grey, 3/10 medium first-year, 2/10 second-year and 1/10 free, summed by hand from table 1.3. */
    @ParameterizedTest
    @CsvSource({
        "PC1,25",
        "PC2,23",
        "PC3,23",
        "PC4,21",
        "PC5,16",
        "PC6,7",
        "PC7,2",
        "IA_SUPER,2",
        "IA,-3",
        "IB,-8",
        "IC,-17",
        "NONE,-26"
    })
    void ratesAllTwelveClasses(PolarisClass shipClass, int rio) {
        Map<IceType, Integer> ice = Map.of(IceType.GREY, 4, IceType.MEDIUM_FY, 3, IceType.SECOND_YEAR, 2);
        assertThat(plain(shipClass).rate(ice).rio()).isEqualTo(rio);
    }

    @ParameterizedTest
    @CsvSource({
        "PC6,MEDIUM_FY,10,0,NORMAL,NaN", "PC6,THICK_FY,10,-10,ELEVATED,3", "PC7,THICK_FY,8,-10,ELEVATED,3",
        "PC5,HEAVY_MY,9,-15,SPECIAL,NaN", "PC5,SECOND_YEAR,10,-10,ELEVATED,5", "PC3,HEAVY_MY,8,-2,ELEVATED,5",
        "IA_SUPER,MEDIUM_FY,8,-2,SPECIAL,NaN", "NONE,GREY_WHITE,8,-2,SPECIAL,NaN"
    })
    void setsTheLevelAndTheSpeed(
            PolarisClass shipClass, IceType type, int tenths, int rio, Status status, double limitKn) {
        assertThat(plain(shipClass).rate(Map.of(type, tenths))).isEqualTo(new Rating(rio, rio, status, limitKn, false));
    }

    @Test
    void decayCountsOnlyWhenConfirmedAndEscortOnlyInPlanning() {
        Ice thick = Ice.of(Stage.THICK_FIRST_YEAR, 10);
        Polaris underWay = Polaris.underWay(IceClass.PC6);
        assertThat(underWay.rate(thick).rio()).isEqualTo(-10);
        assertThat(underWay.rate(Ice.of(Stage.THICK_FIRST_YEAR, 10, IceFeature.DECAYED))
                        .rio())
                .isZero();
        assertThat(new Polaris(PolarisClass.PC6, true, true).rate(thick).rio()).isEqualTo(10);
    }

    @Test
    void givesBothEndsOfARange() {
        Tenths any = new Tenths(0, 9);
        List<Ice.Partial> unshared =
                List.of(new Ice.Partial(Stage.OLD, any), new Ice.Partial(Stage.THIN_FIRST_YEAR, any));
        Ice ice = new Ice(Ice.Cover.ICE, new Tenths(7, 9), unshared, null, List.of(), Double.NaN, Map.of());
        Rating rating = plain(PolarisClass.PC6).rate(ice);
        assertThat(rating.rio()).isEqualTo(9 * -3 + 3);
        assertThat(rating.rioLenient()).isEqualTo(7 * 2 + 3 * 3);
    }

    @ParameterizedTest
    @CsvSource({"NaN,0,10", "0.9,10,10", "1.0,0,0"})
    void aSeenThicknessSettlesMediumFirstYearIce(double thicknessM, int cautious, int lenient) {
        Ice medium = Ice.of(Stage.MEDIUM_FIRST_YEAR, 10);
        Ice seen = new Ice(medium.cover(), medium.total(), medium.partials(), null, List.of(), thicknessM, Map.of());
        assertThat(plain(PolarisClass.PC6).rate(seen))
                .extracting(Rating::rio, Rating::rioLenient)
                .containsExactly(cautious, lenient);
    }

    @Test
    void whatIsNotKnownHasNoRio() {
        Polaris polaris = plain(PolarisClass.PC1);
        assertThat(polaris.rate(Ice.of(Stage.UNKNOWN, 3))).isEqualTo(Rating.none(Status.UNKNOWN, false));
        assertThat(polaris.rate(Ice.of(Stage.GLACIER, 3, IceFeature.GLACIAL)))
                .isEqualTo(Rating.none(Status.UNKNOWN, true));
        assertThat(polaris.rate(Ice.OUTSIDE)).isEqualTo(Rating.none(Status.OUTSIDE, false));
        assertThat(polaris.rate(Ice.bare(Ice.Cover.LAND, Map.of()))).isEqualTo(Rating.none(Status.LAND, false));
        assertThat(polaris.rate(Ice.bare(Ice.Cover.ICE_FREE, Map.of())).rio()).isEqualTo(30);
    }

    @Test
    void readsEverySpellingOfAClass() {
        assertThat(Stream.of("B1*", "ia super", "IA_SUPER").map(PolarisClass::parse))
                .containsOnly(Optional.of(PolarisClass.IA_SUPER));
        assertThat(PolarisClass.parse("None")).contains(PolarisClass.NONE);
        assertThat(PolarisClass.parse("PC8")).isEmpty();
    }
}
