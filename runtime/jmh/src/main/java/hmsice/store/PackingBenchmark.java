package hmsice.store;

import hmsice.api.samples.Quantity;
import hmsice.api.samples.SampleBlock;
import hmsice.jmh.Signal;
import java.io.IOException;
import java.util.Optional;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** A second of samples into and out of its stored form. It is in the store's package to reach that form. */
@State(Scope.Thread)
@OperationsPerInvocation(PackingBenchmark.BLOCKS * Signal.SAMPLES)
public class PackingBenchmark {
    static final int BLOCKS = 50;

    private final SampleBlock second = SampleBlock.joined(
            Stream.generate(new Signal(Quantity.MICROSTRAIN)::next)
                    .limit(BLOCKS)
                    .toList(),
            0);
    private final byte[] packed = PackedBlock.pack(second);

    @Benchmark
    public byte[] pack() {
        return PackedBlock.pack(second);
    }

    @Benchmark
    public Optional<SampleBlock> unpack() throws IOException {
        return PackedBlock.unpack(packed, channel -> true);
    }
}
