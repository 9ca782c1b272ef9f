package hmsice.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import hmsice.api.BadInputException;
import hmsice.api.archive.Interval;
import hmsice.api.archive.StressSummary;
import hmsice.api.samples.Channel;
import hmsice.api.samples.Quantity;
import hmsice.api.samples.SampleBlock;
import hmsice.fuzz.Fixtures;
import hmsice.fuzz.Parts;
import hmsice.fuzz.Scratch;
import hmsice.fuzz.Target;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Stored blocks behind their checksum, the names of their files, and backups. */
public final class StoreTargets {
    private StoreTargets() {}

    public static List<Target> all() {
        return List.of(
                new Target(
                        "packed-block",
                        Checked.Mismatch.class,
                        scratch -> blocks(),
                        (input, scratch) -> PackedBlock.unpack(Checked.seal(input, input.length), name -> true)),
                new Target(
                        "statistics-row",
                        Checked.Mismatch.class,
                        scratch -> List.of(statistics()),
                        (input, scratch) -> Checked.read(
                                Checked.seal(input, input.length), in -> StatisticsFiles.points(in, name -> true))),
                new Target(
                        "sample-files",
                        Target.texts(
                                "00000001-open" + Database.SUFFIX,
                                "00000002-20270131T120000Z-20270131T121000Z" + Database.SUFFIX),
                        StoreTargets::fileName),
                new Target(
                        "backup",
                        StoreTargets::backups,
                        (input, scratch) -> Restore.into(
                                scratch.emptied("home"),
                                scratch.write("backup.zip", Parts.zipped(input)),
                                false,
                                Fixtures.NOW,
                                path -> {})));
    }

    private static List<byte[]> blocks() {
        SampleBlock block = Fixtures.block(0, 12, 100);
        block.values()[0][3] = Float.POSITIVE_INFINITY;
        block.values()[0][5] = 1e20f;
        Arrays.fill(block.values()[1], Float.NaN);
        SampleBlock other = new SampleBlock(
                "a", 1, 0, 0, 0, 5000, 200, List.of(new Channel("V", Quantity.OTHER)), new float[][] {{1, 2}});
        return Stream.of(block, other)
                .map(PackedBlock::pack)
                .map(StoreTargets::unsealed)
                .toList();
    }

    private static byte[] statistics() {
        return unsealed(StatisticsFiles.pack(
                new Interval(Fixtures.NOW, Fixtures.NOW, Map.of("P1", new StressSummary(60, -5, 90, 2, 7, 0.4, 1)))));
    }

    private static byte[] unsealed(byte[] sealed) {
        return Arrays.copyOfRange(sealed, Integer.BYTES, sealed.length);
    }

    private static void fileName(byte[] input, Scratch scratch) throws IOException {
        Path folder = scratch.emptied("samples");
        String name = new String(input, 0, Math.min(100, input.length), UTF_8).replaceAll("[^\\w.-]", "_");
        Files.createFile(folder.resolve("0" + name));
        if (SampleFile.in(folder).isEmpty()) {
            throw new BadInputException("it is no file of samples");
        }
    }

    private static List<byte[]> backups(Scratch scratch) throws IOException {
        Path home = scratch.emptied("original");
        scratch.write("original/ship.yaml", "format: 1\n");
        scratch.write("original/state/monitor.json", "{}");
        Path file = scratch.emptied("made").resolve("backup.zip");
        Backup.write(home, DataFolder.of(home), true, file, path -> {});
        return List.of(Files.readAllBytes(file), Parts.unzipped(Files.readAllBytes(file)));
    }
}
