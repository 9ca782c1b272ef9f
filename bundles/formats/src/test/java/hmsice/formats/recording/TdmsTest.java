package hmsice.formats.recording;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hmsice.api.BadInputException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** The bytes are written out here from the format's description. */
class TdmsTest {
    private static final int METADATA = 0x02;
    private static final int NEW_LIST = 0x04;
    private static final int DATA = 0x08;
    private static final int INTERLEAVED = 0x20;
    private static final int BIG_ENDIAN = 0x40;
    private static final String A = "/'g'/'a'";
    private static final String B = "/'g'/'it''s'";

    private static byte[] segment(int flags, List<Object> metadata, Object... data) {
        ByteOrder order = (flags & BIG_ENDIAN) == 0 ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
        byte[] head = bytes(order, metadata.toArray());
        byte[] body = bytes(order, data);
        return bytes(
                order,
                "TDSm".getBytes(UTF_8),
                bytes(ByteOrder.LITTLE_ENDIAN, flags),
                4713,
                (long) head.length + body.length,
                (long) head.length,
                head,
                body);
    }

    private static byte[] bytes(ByteOrder order, Object... parts) {
        ByteBuffer out = ByteBuffer.allocate(4_096).order(order);
        for (Object part : parts) {
            if (part instanceof String text) {
                out.putInt(text.length()).put(text.getBytes(UTF_8));
            } else if (part instanceof Integer value) {
                out.putInt(value);
            } else if (part instanceof Long value) {
                out.putLong(value);
            } else if (part instanceof Double value) {
                out.putDouble(value);
            } else {
                out.put((byte[]) part);
            }
        }
        return Arrays.copyOf(out.array(), out.position());
    }

    private static byte[] file() {
        List<Object> both = List.of(
                2,
                A,
                20,
                10,
                1,
                2L,
                2,
                "wf_increment",
                10,
                0.005,
                "unit_string",
                0x20,
                "ue",
                B,
                20,
                3,
                1,
                2L,
                1,
                "wf_increment",
                10,
                0.005);
        return bytes(
                ByteOrder.LITTLE_ENDIAN,
                segment(METADATA | NEW_LIST | DATA, both, 1.0, 2.0, -1, -2, 3.0, 4.0, -3, -4),
                segment(DATA | INTERLEAVED | BIG_ENDIAN, List.of(), 5.0, -5, 6.0, -6),
                segment(METADATA | DATA, List.of(1, A, -1, 0), -7, -8),
                segment(METADATA | NEW_LIST | DATA, List.of(1, A, 0, 0), 7.0, 8.0));
    }

    @Test
    void repeatedChunksInterleavingByteOrderAndAmendedLists() throws IOException {
        Contents read = Contents.of(file());
        assertThat(read.channels()).containsExactly("a ue", "it's");
        assertThat(read.rateHz()).isEqualTo(200);
        assertThat(List.of(read.column(0), read.column(1)))
                .containsExactly("1 2 3 4 5 6 7 8", "-1 -2 -3 -4 -5 -6 -7 -8");
        assertThat(read.warnings()).isEmpty();
    }

    @Test
    void aSegmentLeftOpenByACrashGivesWhatItHolds() throws IOException {
        byte[] bytes = segment(
                METADATA | NEW_LIST | DATA, List.of(1, A, 20, 10, 1, 100L, 1, "wf_increment", 10, 0.5), 1.0, 2.0, 7);
        Arrays.fill(bytes, 12, 20, (byte) -1);
        Contents read = Contents.of(bytes);
        assertThat(read.column(0)).isEqualTo("1 2");
        assertThat(read.warnings()).contains("cut off");
    }

    @Test
    void aTimeChannelGivesTheRateAndItsGaps() throws IOException {
        long start = 3_850_000_000L;
        Contents read = Contents.of(segment(
                METADATA | NEW_LIST | DATA | INTERLEAVED,
                List.of(2, "/'g'/'stamp'", 20, 0x44, 1, 3L, 0, A, 20, 3, 1, 3L, 0),
                0L,
                start,
                1,
                Long.MIN_VALUE,
                start,
                2,
                0L,
                start + 3,
                3));
        assertThat(read.rateHz()).isEqualTo(2);
        assertThat(read.numbers()).containsExactly(0L, 1L, 6L);
    }

    @Test
    void daqmxScalersAreRefusedByName() {
        assertThatThrownBy(() -> Contents.of(segment(METADATA | DATA | 0x80, List.of(0))))
                .hasMessageContaining("DAQmx");
    }

    @Property(seed = "3", tries = 600)
    void damageIsReadOrRefusedButNeverCrashes(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        byte[] bytes = Arrays.copyOf(file(), file().length - random.nextInt(100));
        bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
        try {
            assertThat(Contents.of(bytes).numbers()).isSorted().doesNotHaveDuplicates();
        } catch (BadInputException e) {
            assertThat(e).hasMessageContaining("recording");
        }
    }
}
