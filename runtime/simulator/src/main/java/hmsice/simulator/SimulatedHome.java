package hmsice.simulator;

import static java.nio.charset.StandardCharsets.UTF_8;

import hmsice.api.BadInputException;
import hmsice.api.StateFile;
import hmsice.formats.ship.ShipFile;
import hmsice.simulator.ship.BowArray;
import hmsice.simulator.ship.ShipText;
import hmsice.simulator.wire.Device;
import hmsice.simulator.wire.Navigator;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A home whose ship is the simulator's. Its state file marks it as such; no other home is ever written to. */
public final class SimulatedHome {
    private static final String STATE = "simulator.json";
    private static final String POINTS = "points.csv";
    private static final Pattern PORT = Pattern.compile("(?<=port: )[0-9]{1,5}\\b");

    /**
     * @param command which command made it; their ships differ
     * @param written a hash of each file as the simulator last wrote it
     */
    record State(String command, double voyageS, Map<String, List<Integer>> ports, Map<String, Integer> written) {
        State {
            Objects.requireNonNull(command, "command");
            ports.values().forEach(each -> each.forEach(Objects::requireNonNull));
            written.values().forEach(Objects::requireNonNull);
        }
    }

    private final Path folder;
    private final StateFile<State> file;
    private State state;

    /** Bad input if the folder holds anything else. Nothing is written. */
    public SimulatedHome(Path folder, String command) throws IOException {
        this.folder = folder;
        this.file = new StateFile<>(folder.resolve(STATE), 1, State.class);
        this.state = stored().orElse(new State(command, 0, Map.of(), Map.of()));
        if (!state.command().equals(command) || (Files.notExists(file.path()) && holdsFiles(folder))) {
            throw new BadInputException(
                    "%s is not a home made by hms-ice %s, and is left as it is. Name a new or empty folder."
                            .formatted(folder, command));
        }
    }

    /** Marks a new folder as the simulator's before anything else is put there, so that a start may be cut short. */
    void mark() throws IOException {
        if (Files.notExists(file.path())) {
            file.write(state);
        }
    }

    Path folder() {
        return folder;
    }

    double voyageS() {
        return state.voyageS();
    }

    List<Integer> lastPorts(String id) {
        return state.ports().getOrDefault(id, List.of());
    }

    /** Writes the ship's files. Where the user has edited either, both stay and only the ports are brought up to date. */
    void describe(List<Device> devices, Navigator navigator) throws IOException {
        Map<String, List<Integer>> ports = new TreeMap<>();
        devices.forEach(device -> ports.put(device.rack().id(), device.network().ports()));
        ports.put(Navigator.ID, navigator.network().ports());
        Map<String, String> texts = new HashMap<>(BowArray.files());
        texts.putAll(Map.of(
                ShipFile.NAME,
                ShipText.shipFile(devices.stream().map(Device::shipFileEntry).toList()) + navigator.shipFileSection(),
                POINTS,
                ShipText.points(devices.stream().map(Device::rack).toList())));
        boolean edited = edited(ShipFile.NAME) || edited(POINTS);
        Map<String, Integer> written = new HashMap<>(state.written());
        for (Map.Entry<String, String> text : texts.entrySet()) {
            Path path = folder.resolve(text.getKey());
            if (!edited || Files.notExists(path)) {
                StateFile.replace(path, text.getValue().getBytes(UTF_8));
                written.put(text.getKey(), Arrays.hashCode(text.getValue().getBytes(UTF_8)));
            } else if (text.getKey().equals(ShipFile.NAME)) {
                movePorts(path, ports);
            }
        }
        state = new State(state.command(), state.voyageS(), ports, written);
        file.write(state);
    }

    synchronized void reached(double voyageS) throws IOException {
        state = new State(state.command(), voyageS, state.ports(), state.written());
        file.write(state);
    }

    private Optional<State> stored() {
        try {
            return Files.isDirectory(folder) ? file.read() : Optional.empty();
        } catch (IOException e) {
            throw new BadInputException(
                    file.path() + " cannot be read, so the voyage cannot resume. Name another --home.", e);
        }
    }

    private boolean edited(String name) throws IOException {
        Path path = folder.resolve(name);
        Integer hash = state.written().get(name);
        return hash != null && Files.exists(path) && hash != Arrays.hashCode(Files.readAllBytes(path));
    }

    private void movePorts(Path shipFile, Map<String, List<Integer>> ports) throws IOException {
        Map<String, String> moved = new HashMap<>();
        ports.forEach((id, now) -> {
            List<Integer> before = lastPorts(id);
            for (int i = 0; i < before.size(); i++) {
                moved.put(before.get(i).toString(), now.get(i).toString());
            }
        });
        // Latin-1 carries the bytes of any encoding through unchanged.
        String text = Files.readString(shipFile, StandardCharsets.ISO_8859_1);
        String updated = PORT.matcher(text).replaceAll(port -> moved.getOrDefault(port.group(), port.group()));
        StateFile.replace(shipFile, updated.getBytes(StandardCharsets.ISO_8859_1));
    }

    private static boolean holdsFiles(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            return Files.exists(folder);
        }
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.findAny().isPresent();
        }
    }
}
