package hmsice.cli;

import hmsice.api.BadInputException;
import hmsice.api.Spelling;
import hmsice.api.driver.Driver;
import hmsice.api.driver.Instrument;
import hmsice.api.samples.Channel;
import hmsice.api.samples.Quantity;
import hmsice.api.ship.Point;
import hmsice.api.ship.Settings;
import hmsice.api.ship.Ship;
import hmsice.formats.ship.ShipDraft;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** Configures a ship's instruments, connecting to none, and checks that each point gets its channels from them. */
final class Wiring {
    private static final int MOST_NAMES_LISTED = 12;

    private final ShipDraft draft;
    private final Map<String, Driver> drivers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final Map<String, Supply> supplies = new LinkedHashMap<>();
    private final List<String> problems = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();

    private record Supply(String instrument, Quantity quantity) {}

    Wiring(ShipDraft draft, List<Driver> present) {
        this.draft = draft;
        present.forEach(driver -> drivers.putIfAbsent(driver.id(), driver));
        // A ship file with no instruments is for offline use, and a broken instrument's channels are not known.
        boolean allKnown = !draft.ship().instruments().isEmpty();
        for (Ship.InstrumentEntry entry : draft.ship().instruments()) {
            allKnown &= configure(entry);
        }
        for (Point point : draft.ship().points()) {
            checkGauges(point, allKnown);
            checkThermometer(point, allKnown);
        }
    }

    List<String> problems() {
        return problems;
    }

    List<String> warnings() {
        return warnings;
    }

    /** Whether all its channels are now known. */
    private boolean configure(Ship.InstrumentEntry entry) {
        Driver driver = drivers.get(entry.driver());
        if (driver == null) {
            if (!entry.driver().isEmpty()) {
                note(
                        entry,
                        "driver",
                        "there is no driver '" + entry.driver() + "'; install it, or "
                                + Spelling.hint(entry.driver(), drivers.keySet()));
            }
            return false;
        }
        Settings settings = entry.settings().fresh();
        List<Channel> channels;
        try {
            Instrument instrument = driver.configure(settings);
            settings.verify();
            channels = instrument.channels();
        } catch (BadInputException e) {
            problems.addAll(e.problems());
            return false;
        }
        if (channels.isEmpty()) {
            note(entry, "id", "this instrument has no channels; list at least one");
        }
        for (Channel channel : channels) {
            Supply earlier = supplies.putIfAbsent(channel.name(), new Supply(entry.id(), channel.quantity()));
            if (earlier != null) {
                note(
                        entry,
                        "id",
                        "the channel name '" + channel.name() + "' is already used by " + earlier.instrument()
                                + "; rename one");
            }
        }
        return true;
    }

    private void checkGauges(Point point, boolean allKnown) {
        String where = draft.rows().get(point.name()) + "channels: ";
        Set<String> instruments = new TreeSet<>();
        for (String channel : point.channels()) {
            Supply supply = supplies.get(channel);
            if (supply != null) {
                instruments.add(supply.instrument());
                if (supply.quantity() != Quantity.MICROSTRAIN) {
                    problems.add(where + "'" + channel + "' of " + supply.instrument()
                            + " does not measure strain; name a strain channel");
                }
            } else if (allKnown) {
                problems.add(where + unsupplied(channel));
            }
        }
        if (instruments.size() > 1) {
            problems.add(where + "they come from " + String.join(" and ", instruments)
                    + ", which do not sample together; wire all gauges of a point to one instrument");
        }
    }

    private void checkThermometer(Point point, boolean allKnown) {
        Point.Thermal thermal = point.thermal();
        if (thermal == null) {
            return;
        }
        String where = draft.rows().get(point.name()) + "temperature_channel: ";
        Supply supply = supplies.get(thermal.channel());
        if (supply == null && allKnown) {
            problems.add(where + unsupplied(thermal.channel()));
        } else if (supply != null && supply.quantity() != Quantity.CELSIUS) {
            warnings.add(
                    where + supply.instrument() + " does not give '" + thermal.channel()
                            + "' as a temperature, yet its values will be taken for °C; mark it as one in the instrument's settings");
        }
    }

    private String unsupplied(String channel) {
        Set<String> names = supplies.keySet();
        boolean helpful = names.size() <= MOST_NAMES_LISTED
                || Spelling.nearest(channel, names).isPresent();
        return "no instrument has a channel '" + channel + "'; "
                + (helpful ? Spelling.hint(channel, names) : "names must match exactly");
    }

    private void note(Ship.InstrumentEntry entry, String key, String what) {
        Settings item =
                Objects.requireNonNull(draft.instrumentFields().get(entry.id())).fresh();
        item.rest();
        item.problem(key, what);
        problems.addAll(item.problems());
    }
}
