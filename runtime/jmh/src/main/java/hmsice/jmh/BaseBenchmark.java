package hmsice.jmh;

import hmsice.api.samples.Quantity;
import hmsice.api.samples.SampleBlock;
import hmsice.base.HullMonitor;
import hmsice.base.forecast.Forecaster;
import java.time.Instant;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** What the base does with every sample. */
@State(Scope.Thread)
@OperationsPerInvocation(Signal.SAMPLES)
public class BaseBenchmark {
    private final Signal strain = new Signal(Quantity.MICROSTRAIN);
    private final Signal stress = new Signal(Quantity.MEGAPASCAL);
    private final HullMonitor monitor =
            new HullMonitor(strain.ship(), HullMonitor.Memory.EMPTY, Instant.EPOCH, alert -> {});
    private final Forecaster forecaster = new Forecaster(stress.ship());

    public BaseBenchmark() {
        monitor.startPassage("benchmark", Instant.EPOCH);
    }

    /** Spikes, health, filter, zero, stress, index and alerts. */
    @Benchmark
    public long chain() {
        SampleBlock block = strain.next();
        monitor.accept(block, block.time(0));
        return monitor.samples();
    }

    @Benchmark
    public void findPeaks() {
        forecaster.accept(stress.next());
    }
}
