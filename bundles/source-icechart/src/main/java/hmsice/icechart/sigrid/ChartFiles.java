package hmsice.icechart.sigrid;

import hmsice.api.BadInputException;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/**
 * The files of one polygon shapefile, in memory.
 *
 * @param parts by lower-case ending, such as {@code dbf}
 */
public record ChartFiles(String name, Map<String, byte[]> parts) {

    private static final int MOST_ENTRIES = 1000;
    private static final Pattern PART =
            Pattern.compile("(?i)(?:.*[/\\\\])?([^./\\\\][^/\\\\]*?)\\.(shp\\.xml|shp|dbf|prj|xml|shx)");

    /** Opens one file of a folder, a zip or an upload. */
    public interface Opener {
        InputStream open() throws IOException;
    }

    /** From a zip, from any one file of a shapefile, or from a folder that holds one. */
    public static ChartFiles read(Path path) throws IOException {
        if (Files.isDirectory(path)) {
            return choose(path.toString(), listed(path, name -> true));
        }
        if (Files.notExists(path)) {
            throw new NoSuchFileException(path.toString());
        }
        Optional<String> stem = stem(String.valueOf(path.getFileName()));
        if (stem.isEmpty()) {
            return unzip(path, path.toString());
        }
        Path folder = path.toAbsolutePath().resolveSibling("");
        return choose(path.toString(), listed(folder, name -> stem(name).equals(stem)));
    }

    /** What a shapefile's files have in common, in lower case; empty for any other file. */
    public static Optional<String> stem(String fileName) {
        Matcher part = PART.matcher(fileName);
        return part.matches() ? Optional.of(part.group(1).toLowerCase(Locale.ROOT)) : Optional.empty();
    }

    /** Nothing is unpacked to disk, so an entry's path can do no harm. */
    public static ChartFiles unzip(Path file, String shownAs) throws IOException {
        try (ZipFile zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
            if (zip.size() > MOST_ENTRIES) {
                throw new BadInputException(shownAs + " holds over " + MOST_ENTRIES + " files; zip one chart alone");
            }
            Map<String, Opener> entries = new TreeMap<>();
            zip.stream().forEach(entry -> entries.put(entry.getName(), () -> zip.getInputStream(entry)));
            return choose(shownAs, entries);
        } catch (ZipException | EOFException | IllegalArgumentException e) {
            throw new BadInputException(
                    shownAs + " is neither a whole zip nor part of a shapefile (" + e.getMessage()
                            + "); give a SIGRID-3 chart as a zip, or its .shp with the .dbf and .prj beside it",
                    e);
        }
    }

    /** Picks the polygons: a chart may come with shapefiles of lines and points too. */
    public static ChartFiles choose(String shownAs, Map<String, Opener> files) throws IOException {
        Map<String, ChartFiles> sets = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        int left = ChartLimits.MOST_BYTES;
        for (Map.Entry<String, Opener> file : files.entrySet()) {
            Matcher part = PART.matcher(file.getKey());
            if (!part.matches()) {
                continue;
            }
            try (InputStream in = file.getValue().open()) {
                byte[] content = in.readNBytes(left + 1);
                left -= content.length;
                if (left < 0) {
                    throw new BadInputException(shownAs + " is over " + (ChartLimits.MOST_BYTES >> 20)
                            + " MB unpacked; " + ChartLimits.ADVICE);
                }
                sets.computeIfAbsent(
                                file.getKey().substring(0, part.end(1)),
                                unused -> new ChartFiles(part.group(1), new TreeMap<>()))
                        .parts()
                        .put(part.group(2).toLowerCase(Locale.ROOT), content);
            }
        }
        List<ChartFiles> shapefiles = sets.values().stream()
                .filter(set -> set.parts.containsKey("shp"))
                .toList();
        List<ChartFiles> charts = shapefiles.size() == 1
                ? shapefiles
                : shapefiles.stream()
                        .filter(set -> Shapes.holdsPolygons(set.part("shp")))
                        .toList();
        if (charts.isEmpty()) {
            throw new BadInputException(shownAs + ": no .shp file of polygons; a chart needs its .shp, .dbf and .prj");
        }
        if (charts.size() > 1) {
            throw new BadInputException(shownAs + " holds several charts ("
                    + charts.stream().map(ChartFiles::name).collect(Collectors.joining(", ")) + "); give one of them");
        }
        return charts.get(0);
    }

    public byte[] zipped() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.setLevel(1);
            for (Map.Entry<String, byte[]> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(name + "." + part.getKey()));
                zip.write(part.getValue());
            }
        }
        return bytes.toByteArray();
    }

    byte[] part(String ending) {
        byte[] content = parts.get(ending);
        if (content == null) {
            throw new BadInputException(name + "." + ending + " is missing; a chart needs its .shp, .dbf and .prj");
        }
        return content;
    }

    /** Empty where the part is absent. All that is read from these files is ASCII, whatever their encoding. */
    String text(String ending) {
        return new String(parts.getOrDefault(ending, new byte[0]), StandardCharsets.ISO_8859_1)
                .replaceAll("[^\\x20-\\x7e]", "");
    }

    private static Map<String, Opener> listed(Path folder, Predicate<String> wanted) throws IOException {
        Map<String, Opener> files = new TreeMap<>();
        try (Stream<Path> paths = Files.list(folder)) {
            paths.filter(Files::isRegularFile)
                    .forEach(path -> files.put(String.valueOf(path.getFileName()), () -> Files.newInputStream(path)));
        }
        files.keySet().removeIf(wanted.negate());
        return files;
    }
}
