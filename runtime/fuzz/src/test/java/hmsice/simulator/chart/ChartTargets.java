package hmsice.simulator.chart;

import hmsice.api.Json;
import hmsice.api.ice.IceChart;
import hmsice.api.ice.Position;
import hmsice.fuzz.Parts;
import hmsice.fuzz.Target;
import hmsice.icechart.ChartReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** SIGRID-3 charts: the zip, the shapes, the table and its codes, the projection and the date. */
public final class ChartTargets {
    private static final String NAME = "arctic_20270131T1200";
    private static final String PROJECTED = """
            PROJCS["a",GEOGCS["b",DATUM["c",SPHEROID["d",6378137.0,298.257223563]],PRIMEM["Greenwich",0.0],\
            UNIT["Degree",0.0174532925199433]],PROJECTION["%s"],PARAMETER["False_Easting",0.0],\
            PARAMETER["Central_Meridian",60.0],PARAMETER["Standard_Parallel_1",70.0],PARAMETER["Scale_Factor",1.0],\
            PARAMETER["Latitude_Of_Origin",75.0],UNIT["Meter",1000.0]]""";

    private ChartTargets() {}

    public static List<Target> all() {
        return List.of(new Target("ice-chart", scratch -> charts(), (input, scratch) -> {
            IceChart chart = new ChartReader().read(scratch.write("chart.zip", Parts.zipped(input)));
            for (double lat : new double[] {-90, 0, 75.5, 90}) {
                Target.require(!chart.at(new Position(lat, 60.5)).summary().en().isEmpty(), "ice that can be named");
            }
            Target.require(Json.bytes(chart.areas()).length > 0, "areas that can be drawn");
        }));
    }

    public static byte[] zip() throws IOException {
        return ChartZip.of(NAME, List.of(square("I 91 40 95 60 93", 60), square("W 00 -9 -9 -9 -9", 61)));
    }

    private static List<byte[]> charts() throws IOException {
        byte[] zip = zip();
        byte[] parts = Parts.unzipped(zip);
        String text = new String(parts, StandardCharsets.ISO_8859_1);
        return List.of(
                zip,
                Parts.join(parts, NAME + ".xml", "<caldate>20270131</caldate>"),
                projected(text, "Lambert_Conformal_Conic"),
                projected(text.replace(NAME, "31012027"), "Stereographic_North_Pole"));
    }

    private static byte[] projected(String parts, String projection) {
        return parts.replaceFirst("GEOGCS.*]]", PROJECTED.formatted(projection)).getBytes(StandardCharsets.ISO_8859_1);
    }

    private static ChartZip.Patch square(String codes, double lon) {
        Position corner = new Position(75, lon);
        return new ChartZip.Patch(
                codes,
                List.of(corner, new Position(76, lon), new Position(76, lon + 1), new Position(75, lon + 1), corner));
    }
}
