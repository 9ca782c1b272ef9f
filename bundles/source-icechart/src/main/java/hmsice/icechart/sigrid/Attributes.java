package hmsice.icechart.sigrid;

import hmsice.api.BadInputException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Reads the SIGRID-3 fields of a .dbf file. */
final class Attributes {
    private static final Set<String> WANTED =
            Set.of("CT", "CA", "SA", "FA", "CB", "SB", "FB", "CC", "SC", "FC", "CN", "CD", "CF", "POLY_TYPE");
    private static final int DESCRIPTOR_BYTES = 32;
    private static final int END_OF_HEADER = 0x0d;
    private static final int MOST_RECORDS =
            Math.min(200_000, ChartLimits.MOST_POINTS / (2 * ChartLimits.POINTS_A_PART));

    private record Field(String name, int offset, int width) {}

    private Attributes() {}

    /** The fields of each record, as written; none for a record marked as deleted. */
    static List<Map<String, String>> read(String file, byte[] dbf) {
        try {
            ByteBuffer bytes = ByteBuffer.wrap(dbf).order(ByteOrder.LITTLE_ENDIAN);
            int count = bytes.getInt(4);
            int headerBytes = Short.toUnsignedInt(bytes.getShort(8));
            int recordBytes = Short.toUnsignedInt(bytes.getShort(10));
            List<Field> fields = fields(dbf, headerBytes);
            if (fields.stream().noneMatch(field -> field.name().equals("CT"))) {
                throw new BadInputException(
                        file + " has no field CT, so it is no SIGRID-3 chart; ask the ice service for one");
            }
            if (count > MOST_RECORDS) {
                throw new BadInputException(file + " has over " + MOST_RECORDS + " records; " + ChartLimits.ADVICE);
            }
            List<Map<String, String>> rows = new ArrayList<>();
            for (int i = 0; i < count; i++) {
                int start = headerBytes + i * recordBytes;
                byte[] record = new byte[recordBytes];
                bytes.get(start, record);
                Map<String, String> row = new LinkedHashMap<>();
                if (record[0] != '*') {
                    fields.forEach(field -> row.put(field.name(), text(record, field.offset(), field.width())));
                }
                rows.add(Collections.unmodifiableMap(row));
            }
            return rows;
        } catch (IndexOutOfBoundsException e) {
            throw new BadInputException(file + " is damaged or cut short; copy it again", e);
        }
    }

    /** The day the table was written, which is not before the chart's own. */
    static Optional<LocalDate> written(byte[] dbf) {
        int year = Byte.toUnsignedInt(dbf[1]);
        return ChartDate.day(year + (year < 70 ? 2000 : 1900), dbf[2], dbf[3]);
    }

    private static List<Field> fields(byte[] dbf, int headerBytes) {
        List<Field> fields = new ArrayList<>();
        int offset = 1;
        for (int at = DESCRIPTOR_BYTES;
                at + DESCRIPTOR_BYTES <= headerBytes && dbf[at] != END_OF_HEADER;
                at += DESCRIPTOR_BYTES) {
            String name = text(dbf, at, 11).toUpperCase(Locale.ROOT);
            int width = Byte.toUnsignedInt(dbf[at + 16]);
            if (WANTED.contains(name)) {
                // Of two with one name, the later counts.
                fields.removeIf(earlier -> earlier.name().equals(name));
                fields.add(new Field(name, offset, width));
            }
            offset += width;
        }
        return fields;
    }

    private static String text(byte[] bytes, int offset, int width) {
        String padded = new String(bytes, offset, width, StandardCharsets.ISO_8859_1);
        int end = padded.indexOf('\0');
        return (end < 0 ? padded : padded.substring(0, end)).strip();
    }
}
