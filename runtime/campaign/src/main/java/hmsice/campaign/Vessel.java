package hmsice.campaign;

import hmsice.api.Threads;
import hmsice.api.cli.Output;
import hmsice.api.monitor.Alert;
import hmsice.api.ship.Point;
import hmsice.formats.ship.ShipFile;
import hmsice.simulator.SimulatedHome;
import hmsice.simulator.Simulation;
import hmsice.simulator.ship.DemoShip;
import hmsice.simulator.ship.Rack;
import hmsice.simulator.voyage.Scenario;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One trial's ship: simulated instruments in this process, the product in another, and an officer at a display. */
final class Vessel implements AutoCloseable {
    private static final double RATE_HZ = 200;
    /** For the last alarms to come, and reach the disk. */
    private static final double SETTLING_S = 5;

    private static final Pattern PASSWORD = Pattern.compile("(?m)^ +bridge +(\\S+)$");

    final Workshop workshop;
    final Path folder;
    final Path home;
    final Product product;
    final Random random;
    final Findings findings;
    final StoredJournal journal = new StoredJournal();

    private final List<Rack> racks;
    private final Simulation simulation;
    private final ExecutorService hand = Executors.newSingleThreadExecutor(Threads.named("campaign officer"));
    private final Set<String> beingAcknowledged = ConcurrentHashMap.newKeySet();
    private final List<Screen> displays = new ArrayList<>();
    private @Nullable Client client;
    private @Nullable Overloads overloads;

    Vessel(Workshop workshop, String name, int channels, Random random, Findings findings) throws IOException {
        this.workshop = workshop;
        this.random = random;
        this.findings = findings;
        folder = Files.createTempDirectory(workshop.folder(), name + "-");
        home = Files.createDirectory(folder.resolve("home"));
        product = new Product(folder.resolve("product.log"), workshop.program(), "run", "--home", home, "--port", 0);
        racks = DemoShip.racks(channels, RATE_HZ);
        simulation = new Simulation(
                new SimulatedHome(folder.resolve("simulator"), "campaign"),
                racks,
                random.nextLong(),
                Scenario.VOYAGE,
                new Output());
        simulation.open(false);
    }

    /** The campaign's time. */
    double nowS() {
        return simulation.world().nowS();
    }

    void setOut() throws IOException, InterruptedException {
        setOut(UnaryOperator.identity());
    }

    /** Prepares the home, starts the product and a passage, and then the overloads. */
    void setOut(UnaryOperator<String> shipFileEdit) throws IOException, InterruptedException {
        describeShip(home, shipFileEdit);
        workshop.license(home);
        Matcher password = PASSWORD.matcher(Shell.run(workshop.program(), "init", home));
        if (!password.find()) {
            throw new IOException("init printed no password");
        }
        product.start();
        Shell.await("the display", () -> product.address().isPresent());
        client = Client.pair(product, password.group(1));
        displays.add(new Screen(client, this::nowS, this::acknowledge));
        Shell.await("the instruments", () -> simulation.hasStreamed(SETTLING_S));
        client.post("/api/passage/start", Map.of());
        awaitReadings();
        List<Point> points = ShipFile.read(home.resolve(ShipFile.NAME)).points();
        overloads = new Overloads(simulation.world(), racks, points, display(), new Random(random.nextLong()));
    }

    void describeShip(Path in, UnaryOperator<String> shipFileEdit) throws IOException, InterruptedException {
        Shell.run("cp", "-r", folder.resolve("simulator") + "/.", in);
        Files.writeString(in.resolve(ShipFile.NAME), shipFileEdit.apply(Files.readString(in.resolve(ShipFile.NAME))));
    }

    /** Adds the voyage's own ice loads, without the gauge that it breaks. */
    void enterIce() {
        simulation.sail(() -> true);
        racks.forEach(
                rack -> rack.pickups().forEach(pickup -> simulation.world().mend(pickup.name())));
    }

    Client client() {
        return Objects.requireNonNull(client);
    }

    Screen display() {
        return displays.get(0);
    }

    /** Another display, at which nobody acknowledges. It must show every alarm as well. */
    void addDisplay() {
        displays.add(new Screen(client(), this::nowS, alert -> {}));
    }

    /** Until the display shows a fresh reading of every point. */
    void awaitReadings() throws IOException, InterruptedException {
        double sinceS = nowS();
        Shell.await(
                "readings of every point",
                () -> display().readSince(sinceS) || !product.process().isAlive());
        if (!product.process().isAlive()) {
            throw new IOException("the product exited with " + product.process().exitValue());
        }
    }

    void restart() throws IOException, InterruptedException {
        product.start();
        awaitReadings();
    }

    /** Requires that an alert whose id matches is shown soon, or has been since a moment. */
    void expectAlert(String ids, double sinceS, String occasion) throws InterruptedException {
        findings.require(
                Shell.within(30, () -> display().showed(ids, sinceS, Double.MAX_VALUE)),
                "no alert " + ids + " " + occasion);
    }

    private void acknowledge(Alert alert) {
        if (beingAcknowledged.add(alert.id())) {
            hand.execute(() -> {
                try {
                    // A person takes a moment, in which every display gets the alert.
                    Shell.sleep(0.1);
                    client().post(
                                    "/api/alerts/acknowledge",
                                    Map.of("id", alert.id(), "announcement", alert.announcement()));
                } catch (IOException | InterruptedException changedOrAway) {
                    // The display hands it over again while it stands.
                } finally {
                    beingAcknowledged.remove(alert.id());
                }
            });
        }
    }

    /** Ends the overloads and the product, and reads its journal. */
    void finish() throws IOException, InterruptedException {
        if (product.process().isAlive()) {
            Objects.requireNonNull(overloads).close();
            Shell.sleep(SETTLING_S);
            awaitReadings();
            displays.forEach(Screen::close);
            product.terminate();
            journal.read(home, folder);
        }
    }

    Tally audit() throws IOException, InterruptedException {
        finish();
        List<Overloads.Overload> done = Objects.requireNonNull(overloads).done();
        for (Screen other : displays.subList(1, displays.size())) {
            Tally unused = new Audit(other, journal, findings).of(done);
        }
        findings.require(journal.of("passage-started").size() == 1, "the passage was not kept");
        findings.require(
                journal.of("zeroed").stream()
                                .mapToInt(entry -> entry.data().path("zeros").size())
                                .sum()
                        <= DemoShip.channels(racks),
                "a zero was taken again");
        findings.require(journal.of("feature-fault").isEmpty(), "a plug-in was cut off");
        return new Audit(display(), journal, findings).of(done);
    }

    @Override
    public void close() throws IOException {
        if (overloads != null) {
            overloads.close();
        }
        displays.forEach(Screen::close);
        product.close();
        hand.shutdownNow();
        simulation.close();
    }
}
