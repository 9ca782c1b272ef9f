package hmsice.icechart;

import static java.nio.charset.StandardCharsets.UTF_8;

import hmsice.api.BadInputException;
import hmsice.fuzz.Parts;
import hmsice.fuzz.Target;
import hmsice.icechart.sigrid.ChartFiles;
import hmsice.icechart.sigrid.SigridChart;
import hmsice.simulator.chart.ChartTargets;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.StringJoiner;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;

/** A chart uploaded as loose files with their list, and kept for the next start. */
public final class UploadTargets {
    private UploadTargets() {}

    public static List<Target> all() {
        return List.of(new Target("chart-upload", scratch -> List.of(loose(ChartTargets.zip())), (input, scratch) -> {
            byte[][] parts = Parts.split(input, 2);
            ChartFiles files = IceRoutes.loose(new String(parts[0], UTF_8), parts[1]);
            int areas = new SigridChart(files).areas().size();
            Target.require(areasKept(scratch.write("chart.zip", files.zipped())) == areas, "a kept chart that opens");
        }));
    }

    private static int areasKept(Path zip) throws IOException {
        try {
            return new SigridChart(ChartFiles.read(zip)).areas().size();
        } catch (BadInputException e) {
            throw new AssertionError("a chart was taken that does not open again", e);
        }
    }

    private static byte[] loose(byte[] zip) throws IOException {
        StringJoiner listing = new StringJoiner("/");
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(zip))) {
            for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                listing.add(entry.getName() + ":" + in.transferTo(body));
            }
        }
        return Parts.join(listing, body.toByteArray());
    }
}
