package hmsice.jmh;

import hmsice.api.samples.Quantity;
import hmsice.api.samples.SampleBlock;
import hmsice.api.samples.SampleCodec;
import java.io.IOException;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** A block on and off the bus. */
@State(Scope.Thread)
@OperationsPerInvocation(Signal.SAMPLES)
public class CodecBenchmark {
    private final SampleCodec codec = new SampleCodec();
    private final Signal signal = new Signal(Quantity.MICROSTRAIN);
    private final byte[] payload = codec.encode(signal.next());

    @Benchmark
    public byte[] encode() {
        return codec.encode(signal.next());
    }

    @Benchmark
    public SampleBlock decode() throws IOException {
        return codec.decode(payload);
    }
}
