package hmsice.api.samples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;

class SampleCodecTest {
    private final SampleCodec codec = new SampleCodec();

    private static SampleBlock block(String name, float[] values) {
        return new SampleBlock(
                "d", 1, 2, 3, 4, 5000, 200, List.of(new Channel(name, Quantity.MICROSTRAIN)), new float[][] {values});
    }

    @Test
    void theBytesAreAsDocumented() {
        assertThat(HexFormat.of().formatHex(codec.encode(block("A", new float[] {1, -2}))))
                .isEqualTo("484201" + "0000000000000001" + "0000000000000002" + "0000000000000003" + "0000000000000004"
                        + "40b3880000000000" + "4069000000000000" + "0001" + "00000002" + "000164" + "65000141"
                        + "3f800000c0000000");
    }

    @Property(seed = "1", tries = 200)
    void anyBlockComesBackTheSame(@ForAll @Size(min = 1) float[] values) throws IOException {
        SampleBlock block = block("船首 1", values);
        assertThat(codec.decode(codec.encode(block))).usingRecursiveComparison().isEqualTo(block);
    }

    @Property(seed = "2", tries = 200)
    void aCutOffBlockIsRefused(@ForAll @IntRange(max = 71) int length) {
        byte[] cut = Arrays.copyOf(codec.encode(block("A", new float[2])), length);
        assertThatThrownBy(() -> codec.decode(cut)).isInstanceOf(IOException.class);
    }
}
