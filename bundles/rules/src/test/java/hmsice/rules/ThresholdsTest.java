package hmsice.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import hmsice.api.ship.Gauge;
import hmsice.api.ship.IceClass;
import hmsice.api.ship.Member;
import hmsice.api.ship.Threshold;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ThresholdsTest {
    /** ReH is 355 MPa throughout. Expected values were worked from the tables apart from this code. */
    @ParameterizedTest
    @CsvSource({
        "PC6, PLATE, ROSETTE_45, omega_deg=70 spacing_m=0.45 load_height_m=0.9, 113.60,",
        "PC6, PLATE, ROSETTE_45, omega_deg=20 spacing_m=0.4 span_m=2 load_height_m=0.9, 146.69, misprint",
        "PC6, PLATE, ROSETTE_45, omega_deg=0 spacing_m=0.4 span_m=2 load_height_m=0.2, 110.02, misprint",
        "PC6, PLATE, UNIAXIAL, omega_deg=30 spacing_m=0.4 span_m=2 load_height_m=0.8, 140.08, misprint",
        "PC1, LONGITUDINAL, UNIAXIAL, a4=0.8, 284.00,",
        "PC1, LONGITUDINAL, SHEAR, a4=0.8, 102.48,",
        "PC7, FRAME, UNIAXIAL, a1=0.7 span_m=3 load_height_m=0.9, 211.23, not been checked",
        "PC7, FRAME, UNIAXIAL, a1=0.7 span_m=1 load_height_m=2, 124.25, not been checked",
        "PC7, FRAME, SHEAR, a1=0.7, 102.48,",
        "PC3, HULL_GIRDER, UNIAXIAL, sigma_a_mpa=243 ms_knm=-900000 wc_cm3=12e6, 168.00,",
        "PC3, HULL_GIRDER, SHEAR, tau_a_mpa=140, 140.00,",
        "B1, PLATE, ROSETTE_60, omega_deg=90 spacing_m=0.4, 154.88,",
        "B1, PLATE, ROSETTE_60, omega_deg=0 spacing_m=0.4, 278.47,",
        "B1_STAR, PLATE, ROSETTE_60, omega_deg=0 spacing_m=0.25, 375.71, Above the steel's yield",
        "B1, PLATE, ROSETTE_60, omega_deg=45 spacing_m=0.4, 154.88, the lower",
        "B2, LONGITUDINAL, UNIAXIAL, spacing_m=0.5, 192.18,",
        "B2, LONGITUDINAL, SHEAR, spacing_m=0.5, 199.22,",
        "B3, FRAME, UNIAXIAL, span_m=2.2 m0=5.7, 231.33,",
        "B3, FRAME, SHEAR, span_m=2.2, 122.98,"
    })
    void everyRowOfBothTables(IceClass iceClass, Member member, Gauge gauge, String given, double mpa, String note) {
        Threshold threshold = ((Derivation.Derived) derive(iceClass, member, gauge, given)).threshold();
        assertThat(threshold.mpa()).isCloseTo(mpa, within(0.01));
        assertThat(threshold.clause()).isEqualTo(iceClass.polar() ? "2.7.4" : "2.7.5");
        assertThat(threshold.inputs()).isNotEmpty();
        assertThat(threshold.notes())
                .hasSize(note == null ? 0 : 1)
                .allMatch(text -> text.en().contains(note));
    }

    @ParameterizedTest
    @CsvSource({
        "PC6, WEB_FRAME, SHEAR, a1=1, direct calculation",
        "B1, STRINGER, UNIAXIAL, a1=1, direct calculation",
        "PC6, PLATE, SHEAR, a1=1, no row",
        "B1, HULL_GIRDER, UNIAXIAL, a1=1, no row",
        "B1_STAR, PLATE, UNIAXIAL, omega_deg=0 spacing_m=0.19, over 1.8",
        "PC3, HULL_GIRDER, UNIAXIAL, sigma_a_mpa=50 ms_knm=900000 wc_cm3=12e6, no positive stress"
    })
    void whereTheTablesGiveNothing(IceClass iceClass, Member member, Gauge gauge, String given, String reason) {
        assertThat(((Derivation.Undefined) derive(iceClass, member, gauge, given)).reason())
                .contains(reason);
    }

    @Test
    void namesAllThatARowLacks() {
        assertThat(derive(IceClass.PC6, Member.FRAME, Gauge.UNIAXIAL, "span_m=3"))
                .isEqualTo(new Derivation.Lacking("2.7.4", List.of(Scantling.LOAD_HEIGHT_M, Scantling.A1)));
    }

    private static Derivation derive(IceClass iceClass, Member member, Gauge gauge, String given) {
        return Thresholds.derive(
                iceClass,
                member,
                gauge,
                Arrays.stream((given + " yield_mpa=355").split(" "))
                        .map(pair -> pair.split("=", 2))
                        .collect(Collectors.toMap(
                                pair -> Scantling.valueOf(pair[0].toUpperCase(Locale.ROOT)),
                                pair -> Double.valueOf(pair[1]))));
    }
}
