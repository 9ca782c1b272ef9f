package hmsice.api.ice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import hmsice.api.Json;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class IceTest {
    @Test
    void onlyIceFreeWaterHasNoThickness() {
        for (Ice.Cover cover : List.of(Ice.Cover.UNKNOWN, Ice.Cover.LAND, Ice.Cover.OUTSIDE)) {
            assertThat(Ice.bare(cover, Map.of()).thicknessM()).isNaN();
            assertThat(Ice.bare(cover, Map.of()).known()).isFalse();
        }
        assertThat(Ice.bare(Ice.Cover.ICE_FREE, Map.of()).thicknessM()).isZero();
        assertThat(Ice.of(Stage.UNKNOWN, 10).thicknessM()).isNaN();
    }

    @Test
    void survivesTheBusAndDescribesItself() throws IOException {
        Ice ice = Ice.of(Stage.MEDIUM_FIRST_YEAR, 7, IceFeature.RIDGES);
        assertThat(Json.read(Json.bytes(ice), Ice.class)).isEqualTo(ice);
        assertThat(ice.summary().en()).isEqualTo("7/10 medium first-year, 0.7–1.2 m, ridges");
    }

    @Test
    void sailsOverThePoleAndAcrossTheDateLine() {
        Position beyond = new Position(89, 10).ahead(0, 120);
        assertThat(beyond.lat()).isCloseTo(89, within(1e-9));
        assertThat(beyond.lon()).isCloseTo(-170, within(1e-9));
        assertThat(new Position(0, 179.5).distanceNm(new Position(0, -179.5))).isCloseTo(60, within(1e-9));
        assertThat(new Position(0, 179.5).courseDeg(new Position(0, -179.5))).isCloseTo(90, within(1e-9));
    }
}
