package hmsice.acquisition;

import hmsice.api.driver.Instrument;
import hmsice.api.driver.Sensor;
import hmsice.api.samples.Channel;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** An instrument's channels, copied out of the driver so that nothing here keeps its classes alive. */
record Layout(List<Channel> channels, List<Sensor> sensors) {
    static final Layout NONE = new Layout(List.of(), List.of());

    static Layout of(Instrument instrument) {
        Layout layout = new Layout(List.copyOf(instrument.channels()), List.copyOf(instrument.sensors()));
        if (layout.channels.size() != layout.sensors.size()) {
            throw new IllegalStateException("an instrument needs one sensor for each channel");
        }
        return layout;
    }

    /** The names of the channels that a shunt can calibrate. */
    Stream<String> bridges() {
        return IntStream.range(0, channels.size())
                .filter(i -> !Double.isNaN(sensors.get(i).armOhm()))
                .mapToObj(i -> channels.get(i).name());
    }
}
