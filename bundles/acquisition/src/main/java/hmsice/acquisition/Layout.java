package hmsice.acquisition;

import hmsice.api.driver.Instrument;
import hmsice.api.driver.Sensor;
import hmsice.api.samples.Channel;
import java.util.List;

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
}
