package hmsice.drivers.resistive;

import hmsice.api.driver.Compensation;
import hmsice.api.driver.Sensor;
import hmsice.api.samples.Channel;
import java.util.Arrays;
import java.util.List;

/** All the channels of an instrument, from signals to compensated readings. */
final class Transducers {
    private final List<Transducer> all;
    private final Compensation compensation;

    Transducers(List<Transducer> all) {
        this.all = all;
        this.compensation = new Compensation(all.stream().map(Transducer::input).toList());
    }

    List<Channel> channels() {
        return all.stream().map(Transducer::channel).toList();
    }

    List<Sensor> sensors() {
        return all.stream().map(Transducer::sensor).toList();
    }

    double[] values(double[] signals) {
        double[] values = new double[signals.length];
        Arrays.setAll(values, i -> all.get(i).value(signals[i]));
        compensation.apply(values);
        return values;
    }
}
