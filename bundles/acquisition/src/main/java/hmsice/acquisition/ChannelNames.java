package hmsice.acquisition;

import hmsice.api.BadInputException;
import hmsice.api.driver.Driver;
import hmsice.api.driver.Instrument;
import hmsice.api.samples.Channel;
import hmsice.api.ship.Settings;
import hmsice.api.ship.Ship;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Keeps channel names unique across the ship: points and zeros know a channel by its name alone. */
final class ChannelNames {
    private final Map<String, String> owners = new HashMap<>();

    /** Reads an instrument's settings and claims its channels. Bad input lists what is wrong with either. */
    Instrument configure(Driver driver, Ship.InstrumentEntry entry) {
        Settings settings = entry.settings().fresh();
        Instrument instrument = driver.configure(settings);
        settings.verify();
        claim(entry.id(), List.copyOf(instrument.channels()));
        return instrument;
    }

    synchronized void claim(String instrument, List<Channel> channels) {
        owners.values().removeIf(instrument::equals);
        Map<String, String> claimed = new HashMap<>(owners);
        List<String> problems = new ArrayList<>();
        for (Channel channel : channels) {
            String owner = claimed.putIfAbsent(channel.name(), instrument);
            if (owner != null) {
                problems.add("instrument %s: the channel name '%s' is already used by %s; rename one"
                        .formatted(instrument, channel.name(), owner));
            }
        }
        if (channels.isEmpty()) {
            problems.add("instrument " + instrument + " has no channels; list at least one");
        }
        if (!problems.isEmpty()) {
            throw new BadInputException(problems);
        }
        owners.putAll(claimed);
    }
}
