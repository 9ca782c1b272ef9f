package hmsice.tests.support;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A home with one bow point, A, on which 1,000 µε is an index of 1. */
public final class TestShip {
    private TestShip() {}

    /** The extra lines are added to ship.yaml. */
    public static Path write(Path home, String extraLines) throws IOException {
        Files.writeString(home.resolve("points.csv"), """
                point,member,gauge,channels,region,side,x_m,z_m,threshold_mpa
                A,frame,uniaxial,A,bow,port,160,8,206
                """);
        return Files.writeString(home.resolve("ship.yaml"), """
                format: 1
                name: Test
                imo: 9999993
                ice_class: PC6
                length_m: 174.1
                uiwl_m: 10.5
                liwl_m: 6.0
                points: points.csv
                """ + extraLines);
    }
}
