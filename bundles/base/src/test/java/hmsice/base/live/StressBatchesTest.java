package hmsice.base.live;

import static org.assertj.core.api.Assertions.assertThat;

import hmsice.api.samples.Channel;
import hmsice.api.samples.Quantity;
import hmsice.api.samples.SampleBlock;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class StressBatchesTest {
    private final List<SampleBlock> sent = new ArrayList<>();
    private final StressBatches batches = new StressBatches(sent::add);

    /** 20 ms at 200 Hz, each value being its scan's number. */
    private void add(String instrument, int firstScan) {
        float[][] values = {{firstScan, firstScan + 1, firstScan + 2, firstScan + 3}};
        List<Channel> point = List.of(new Channel("p", Quantity.MEGAPASCAL));
        batches.add(new SampleBlock(instrument, 1, 0, firstScan, firstScan * 5000L, 5000, 200, point, values));
    }

    @Test
    void shortBlocksLeaveJoinedAndNumberedOnceTheyCoverAQuarterOfASecond() {
        IntStream.range(0, 30).forEach(block -> add("fore", 4 * block));

        assertThat(sent).extracting(SampleBlock::sequence).containsExactly(0L, 1L);
        assertThat(sent.get(1).values()[0])
                .hasSize(52)
                .startsWith(52, 53, 54, 55, 56)
                .endsWith(103);
        assertThat(sent.get(1).startMicros()).isEqualTo(260_000);
    }

    @Test
    void nothingIsJoinedAcrossAGapOrBetweenInstrumentsAndNothingIsKeptBack() {
        add("fore", 0);
        add("aft", 4);
        add("fore", 8);
        batches.flush();

        assertThat(sent)
                .extracting(block -> block.instrument() + " " + block.firstScan() + "+" + block.scans())
                .containsExactlyInAnyOrder("fore 0+4", "fore 8+4", "aft 4+4");
    }
}
