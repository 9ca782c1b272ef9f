package hmsice.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import hmsice.api.samples.Channel;
import hmsice.api.samples.Quantity;
import hmsice.api.samples.SampleBlock;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PackingTest {
    private static float[] roundTrip(Quantity quantity, float... values) throws IOException {
        SampleBlock block = new SampleBlock(
                "仪器", 1, 2, 3, 4, 5000, 200, List.of(new Channel("船首", quantity)), new float[][] {values});
        return PackedBlock.unpack(PackedBlock.pack(block), name -> true)
                .orElseThrow()
                .values()[0];
    }

    @Property(seed = "8", tries = 300)
    void readingsOnTheGridComeBackExactly(
            @ForAll @Size(min = 1, max = 300) List<@IntRange(min = -1_000_000, max = 1_000_000) Integer> steps)
            throws IOException {
        float[] values = new float[steps.size()];
        for (int i = 0; i < values.length; i++) {
            values[i] = (float) (steps.get(i) / 10.0);
        }
        assertThat(roundTrip(Quantity.MICROSTRAIN, values)).containsExactly(values);
    }

    @Property(seed = "8", tries = 500)
    void anyFloatComesBackWithinHalfAStep(@ForAll @Size(min = 1, max = 100) int[] bits) throws IOException {
        float[] values = new float[bits.length];
        for (int i = 0; i < values.length; i++) {
            values[i] = bits[i] % 3 == 0 ? bits[i] / 977f : Float.intBitsToFloat(bits[i]);
        }
        float[] back = roundTrip(Quantity.MICROSTRAIN, values);
        for (int i = 0; i < values.length; i++) {
            assertThat(back[i])
                    .isCloseTo(values[i], within(Float.isFinite(values[i]) ? 0.05f + Math.ulp(values[i]) : 0));
        }
        assertThat(roundTrip(Quantity.OTHER, values)).containsExactly(values);
    }

    @Test
    void missingAndSaturatedReadingsStayWhatTheyAre() throws IOException {
        float[] values = {10.2f, Float.NaN, 11.4f, Float.POSITIVE_INFINITY, Float.NEGATIVE_INFINITY, 3e38f, 9.9f};
        assertThat(roundTrip(Quantity.MICROSTRAIN, values)).containsExactly(values);
        assertThat(roundTrip(Quantity.MICROSTRAIN, Float.NaN, Float.NaN)).containsExactly(Float.NaN, Float.NaN);
    }

    @Test
    void readingsOffTheGridAreRoundedButAQuietChannelIsNotFlattened() throws IOException {
        assertThat(roundTrip(Quantity.MICROSTRAIN, 100.04f, 103.26f, 97.77f)).containsExactly(100.0f, 103.3f, 97.8f);
        assertThat(roundTrip(Quantity.MICROSTRAIN, 100.011f, 100.023f, 100.004f))
                .containsExactly(100.011f, 100.023f, 100.004f);
        assertThat(roundTrip(Quantity.CELSIUS, -1.234f, -1.567f)).containsExactly(-1.23f, -1.57f);
    }

    @Test
    void aFlippedBitIsNoticed() {
        byte[] packed = PackedBlock.pack(Signals.noise(new Random(1), Signals.channels(2), 200, 0, 200));
        packed[packed.length - 20] ^= 4;
        assertThatThrownBy(() -> PackedBlock.unpack(packed, name -> true)).isInstanceOf(Checked.Mismatch.class);
    }

    @Test
    void aSampleTakesAtMostOneAndAHalfBytesOnDisk(@TempDir Path home) throws Exception {
        // No code can go below the entropy of the noise: log2(20·√(2πe)) bits, or 0.80 bytes.
        assertThat(StorageSize.bytesPerSample(home, 24, 200, 40)[1]).isBetween(0.8, 1.5);
    }
}
