package hmsice.formats.ship;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import hmsice.api.ship.Point;
import hmsice.api.ship.Threshold;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HullSectionTest {
    private static final String DISPLACEMENT = "hull:\n  displacement_t: 30000\n";
    private static final String BOW = """
              bow:
                - {from_stem_m: 3, waterline_angle_deg: 42, normal_frame_angle_deg: 48}
                - {from_stem_m: 9, waterline_angle_deg: 33, normal_frame_angle_deg: 42}
                - {from_stem_m: 15, waterline_angle_deg: 24, normal_frame_angle_deg: 35}
                - {from_stem_m: 21, waterline_angle_deg: 15, normal_frame_angle_deg: 26}
            """;

    @TempDir
    Path folder;

    private ShipDraft draft(String hull) throws IOException {
        Files.writeString(folder.resolve("points.csv"), """
                point,member,gauge,channels,region,side,x_m,z_m,yield_mpa,spacing_m,omega_deg,load_height_m
                bow,plate,uniaxial,A,bow,port,165,8,355,0.45,90,
                shoulder,plate,uniaxial,B,shoulder,port,140,8,355,0.45,90,
                side,plate,uniaxial,C,midship,port,90,8,355,0.45,90,
                given,plate,uniaxial,D,bow,port,165,8,355,0.45,90,0.9
                """);
        return ShipFile.draft(Files.writeString(
                folder.resolve("ship.yaml"),
                "format: 1\nname: T\nimo: 9999993\nice_class: PC6\nlength_m: 174.1\nuiwl_m: 10.5\nliwl_m: 6\npoints: points.csv\n"
                        + hull));
    }

    @Test
    void thePatchHeightFeedsOnlyThresholdsThatLackOne() throws IOException {
        ShipDraft draft = draft(DISPLACEMENT + BOW);
        assertThat(draft.problems()).isEmpty();
        List<Threshold> thresholds =
                draft.ship().points().stream().map(Point::threshold).toList();
        assertThat(thresholds.stream().mapToDouble(Threshold::mpa).toArray())
                .containsExactly(new double[] {103.22, 103.22, 109.31, 113.6}, within(0.01));
        assertThat(thresholds.get(0).notes().get(0).en()).contains("UR I2 load patch at the bow");
        assertThat(thresholds.get(2).notes().get(0).en()).contains("one second-hand source");
        assertThat(thresholds.get(3).notes()).isEmpty();
    }

    @Test
    void withoutTheBowsFormOnlyTheSideIsDerived() throws IOException {
        ShipDraft draft = draft(DISPLACEMENT);
        assertThat(draft.ship().points()).extracting(Point::name).containsExactly("side", "given");
        assertThat(draft.problems()).hasSize(2).allMatch(problem -> problem.contains("hull.bow"));
    }

    @Test
    void mistakesInTheSectionAreListed() throws IOException {
        assertThat(draft(DISPLACEMENT + "  bredth_m: 27\n" + BOW.replace("26}", "2}"))
                        .problems())
                .anyMatch(problem -> problem.contains("breadth_m"))
                .anyMatch(
                        problem -> problem.contains("bow[3].normal_frame_angle_deg: 2 is out of range; use 10 to 90"));
        assertThat(draft(DISPLACEMENT + BOW.substring(0, BOW.lastIndexOf("    -")))
                        .problems())
                .anyMatch(problem -> problem.contains("give all four"));
    }
}
