package hmsice.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;

/** Several files or streams as one input. */
public final class Parts {
    private static final String BETWEEN = "\n=====\n";

    private Parts() {}

    /** Each part is bytes or text. */
    public static byte[] join(Object... parts) {
        return Arrays.stream(parts)
                .map(part -> new String(
                        part instanceof byte[] bytes ? bytes : part.toString().getBytes(UTF_8), ISO_8859_1))
                .collect(Collectors.joining(BETWEEN))
                .getBytes(ISO_8859_1);
    }

    /** Always so many: the last takes any surplus, and missing ones are empty. */
    public static byte[][] split(byte[] input, int count) {
        String[] found = new String(input, ISO_8859_1).split(BETWEEN, count);
        return IntStream.range(0, count)
                .mapToObj(i -> i < found.length ? found[i].getBytes(ISO_8859_1) : new byte[0])
                .toArray(byte[][]::new);
    }

    /** A zip's entries as names and contents in turn, so that a change to one is not stopped by its CRC. */
    public static byte[] unzipped(byte[] zip) throws IOException {
        List<Object> parts = new ArrayList<>();
        try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(zip))) {
            for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                parts.add(entry.getName());
                parts.add(in.readAllBytes());
            }
        }
        return join(parts.toArray());
    }

    /** The reverse of {@link #unzipped}. What is a zip already, or cannot be made one, stays as it is. */
    public static byte[] zipped(byte[] input) throws IOException {
        String[] parts = new String(input, ISO_8859_1).split(BETWEEN, -1);
        if (parts[0].startsWith("PK")) {
            return input;
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (int i = 0; i + 1 < parts.length; i += 2) {
                zip.putNextEntry(new ZipEntry(parts[i]));
                zip.write(parts[i + 1].getBytes(ISO_8859_1));
            }
        } catch (ZipException | IllegalArgumentException badName) {
            return input;
        }
        return bytes.toByteArray();
    }
}
