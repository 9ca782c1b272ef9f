package hmsice.api.bus;

import static org.assertj.core.api.Assertions.assertThat;

import hmsice.api.samples.Channel;
import hmsice.api.samples.Quantity;
import hmsice.api.samples.SampleBlock;
import hmsice.api.samples.SampleCodec;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;

class SharedDecodingTest {
    private static SampleBlock block(String instrument, float value, String... names) {
        List<Channel> channels = Arrays.stream(names)
                .map(name -> new Channel(name, Quantity.MICROSTRAIN))
                .toList();
        float[][] values = new float[names.length][];
        Arrays.fill(values, new float[] {value});
        return new SampleBlock(instrument, 1, 0, 0, 0, 5000, 200, channels, values);
    }

    @Test
    void subscribersOfOneMessageShareItsBlockAndOfTwoDoNot() throws IOException {
        Codec<SampleBlock> codec = Topics.STRESS.codec();
        byte[] first = codec.encode(block("fore", 1, "a"));
        byte[] second = codec.encode(block("fore", 2, "a"));

        SampleBlock once = codec.decode(first);

        assertThat(codec.decode(second).values()[0]).containsExactly(2);
        assertThat(codec.decode(first)).isSameAs(once);
    }

    @Property(seed = "7", tries = 200)
    void anInstrumentWhoseChannelsKeepChangingIsNeverGivenItsEarlierOnes(
            @ForAll @Size(min = 1, max = 12) List<@IntRange(min = 0, max = 4) Integer> layouts) throws IOException {
        List<List<String>> names =
                List.of(List.of("a"), List.of("a", "b"), List.of("b", "a"), List.of("ab"), List.of("肋骨", "b"));
        Codec<SampleBlock> codec = new SampleCodec();
        for (int layout : layouts) {
            SampleBlock sent = block("fore", layout, names.get(layout).toArray(String[]::new));

            SampleBlock received = codec.decode(codec.encode(sent));

            assertThat(received.channels()).extracting(Channel::name).isEqualTo(names.get(layout));
            assertThat(received.values()).isDeepEqualTo(sent.values());
        }
    }
}
