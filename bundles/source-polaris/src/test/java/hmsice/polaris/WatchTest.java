package hmsice.polaris;

import static org.assertj.core.api.Assertions.assertThat;

import hmsice.api.Json;
import hmsice.api.ice.Ice;
import hmsice.api.ice.IceFeature;
import hmsice.api.ice.IceState;
import hmsice.api.ice.Stage;
import hmsice.api.samples.Channel;
import hmsice.api.samples.Quantity;
import hmsice.api.samples.SampleBlock;
import hmsice.api.ship.Gauge;
import hmsice.api.ship.IceClass;
import hmsice.api.ship.Member;
import hmsice.api.ship.Point;
import hmsice.api.ship.Region;
import hmsice.api.ship.Side;
import hmsice.api.ship.Threshold;
import hmsice.api.voyage.Reading;
import hmsice.api.voyage.ShipData;
import hmsice.polaris.passage.Disagreement;
import hmsice.polaris.passage.Minute;
import hmsice.polaris.passage.PassageLog;
import hmsice.polaris.speed.LoadMeter;
import hmsice.polaris.speed.SpeedAdvice;
import hmsice.polaris.speed.SpeedAdvice.Basis;
import hmsice.rules.polaris.Polaris;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WatchTest {
    private static final Ice MEDIUM = Ice.of(Stage.MEDIUM_FIRST_YEAR, 9);
    private static final Ice THICK = Ice.of(Stage.THICK_FIRST_YEAR, 10);

    private final LoadMeter meter = new LoadMeter(List.of(new Point(
            "A",
            Member.FRAME,
            Gauge.UNIAXIAL,
            List.of("A"),
            Region.BOW,
            Side.PORT,
            160,
            8,
            Threshold.byDesigner(100),
            null)));
    private final List<Minute> journal = new ArrayList<>();
    private final SplittableRandom random = new SplittableRandom(7);
    private Instant now = Instant.parse("2027-01-10T12:00:00Z");
    private Watch watch = started();

    /** As after a restart: from the journal's JSON alone. */
    private Watch started() {
        Watch started = new Watch(Polaris.underWay(IceClass.PC6), meter, journal::add);
        try {
            started.follow(new PassageLog(1, List.of(Json.read(Json.bytes(journal), Minute[].class))));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return started;
    }

    /** An impact a second, compressive and a little scattered, on top of a steady load. */
    private PolarisState sail(int seconds, Ice ice, double speedKn, double index, double steadyIndex) {
        PolarisState state = null;
        for (int i = 0; i < seconds; i++) {
            now = now.plusSeconds(1);
            float rest = (float) (-100 * steadyIndex);
            float[][] stress = {{rest, rest - (float) (100 * index * random.nextDouble(0.9, 1)), rest}};
            meter.add(new SampleBlock(
                    "i",
                    1,
                    i,
                    i,
                    now.toEpochMilli() * 1000,
                    1e5,
                    10,
                    List.of(new Channel("A", Quantity.MEGAPASCAL)),
                    stress));
            ShipData ship = new ShipData(
                    now, null, Map.of("sog_kn", new Reading(speedKn, now, now.plusSeconds(5), "gps", false)));
            state = watch.step(now, true, ice, List.of(new IceState.Stretch(4, 9, THICK)), ship, Optional.empty());
        }
        return state;
    }

    private PolarisState learn(Ice ice) {
        sail(601, ice, 4, 0.4, 0);
        sail(600, ice, 9, 0.9, 0);
        return sail(300, ice, 6, 0.6, 0);
    }

    @Test
    void theAdviceOutlastsARestartAndIsForLikeIceOnly() {
        PolarisState before = learn(MEDIUM);
        assertThat(before.advice().speedKn()).isBetween(7.0, 8.0);
        assertThat(before.ahead().distanceNm()).isEqualTo(4);
        watch = started();
        assertThat(sail(1, MEDIUM, 6, 0.6, 0).advice().speedKn())
                .isEqualTo(before.advice().speedKn());
        assertThat(sail(1, Ice.of(Stage.MEDIUM_FIRST_YEAR, 9, IceFeature.RIDGES), 6, 0.6, 0)
                        .advice()
                        .basis())
                .isEqualTo(Basis.TOO_FEW_DATA);
        assertThat(sail(1, Ice.UNKNOWN, 6, 0.6, 0).advice().basis()).isEqualTo(Basis.ICE_UNKNOWN);
    }

    @Test
    void theAdviceIsHeldToTheLimitAndEndsWithADeadGaugeOrPressure() {
        assertThat(learn(THICK).advice())
                .extracting(SpeedAdvice::basis, SpeedAdvice::speedKn)
                .containsExactly(Basis.POLARIS_LIMIT, 3.0);
        assertThat(sail(20, THICK, 3, 0.1, Double.NaN).advice().basis()).isEqualTo(Basis.HULL_UNWATCHED);
        assertThat(sail(20, THICK, 3, 0.1, 0.6).advice().basis()).isEqualTo(Basis.STEADY_PRESSURE);
    }

    @ParameterizedTest
    @CsvSource({
        "9,6,0.95,HULL_HEAVIER",
        "9,6,0.7,",
        "0,2.5,0.95,HULL_HEAVIER",
        "0,6,0.95,",
        "0,3,0.2,HULL_LIGHTER",
        "0,0,0.2,",
        "0,3,NaN,"
    })
    void pointsOutWhenPolarisAndTheHullDisagree(
            int mediumTenths, double speedKn, double index, Disagreement.Kind kind) {
        PolarisState state =
                sail(700, mediumTenths > 0 ? MEDIUM : THICK, speedKn, index, Double.isNaN(index) ? index : 0);
        assertThat(Optional.ofNullable(state.disagreement()).map(Disagreement::kind))
                .isEqualTo(Optional.ofNullable(kind));
        assertThat(watch.log().comparison().disagreements()).hasSize(kind == null ? 0 : 1);
    }
}
