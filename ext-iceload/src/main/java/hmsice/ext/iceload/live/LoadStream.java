package hmsice.ext.iceload.live;

import hmsice.api.bus.Topic;
import hmsice.api.samples.Channel;
import hmsice.api.samples.Quantity;
import hmsice.api.samples.SampleBlock;
import hmsice.api.samples.SampleCodec;
import hmsice.ext.iceload.setup.GaugeArray;
import hmsice.ext.iceload.solve.Load;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;

/** Every sample's load on the bus: totals, then a line load for each frame, then a pressure for each cell. */
final class LoadStream {
    static final Topic<SampleBlock> TOPIC = new Topic<>(Topic.STREAM + "iceload", new SampleCodec());

    private final GaugeArray array;
    private final List<Channel> channels;
    private final long stream;
    private long sequence;
    private long scans;

    LoadStream(GaugeArray array, Instant now) {
        this.array = array;
        stream = now.toEpochMilli();
        Stream<String> others = Stream.concat(
                Stream.of("force_kn", "contact_area_m2", "index", "edge"),
                array.influence().frameNames().stream().map(frame -> "line_load_kn_per_m/" + frame));
        channels = Stream.concat(
                        others.map(name -> new Channel(name, Quantity.OTHER)),
                        array.influence().cells().stream()
                                .map(cell -> new Channel("pressure_mpa/" + cell.name(), Quantity.MEGAPASCAL)))
                .toList();
    }

    SampleBlock block(Aligner.Scans timing, List<Load> loads) {
        float[][] values = new float[channels.size()][loads.size()];
        for (int scan = 0; scan < loads.size(); scan++) {
            Load load = loads.get(scan);
            double[] totals = {load.forceKn(), load.contactAreaM2(), array.index(load), load.edge() ? 1 : 0};
            int channel = 0;
            for (double[] part : List.of(totals, load.lineLoadsKnPerM(), load.pressuresMpa())) {
                for (double value : part) {
                    values[channel++][scan] = load.known() ? (float) value : Float.NaN;
                }
            }
        }
        scans += loads.size();
        return new SampleBlock(
                array.id(),
                stream,
                sequence++,
                scans - loads.size(),
                timing.startMicros(),
                timing.spacingMicros(),
                timing.rateHz(),
                channels,
                values);
    }
}
