package hmsice.tests.features;

import static hmsice.tests.features.Vendor.DRIVER;
import static hmsice.tests.features.Vendor.NOTATION;
import static org.assertj.core.api.Assertions.assertThat;

import hmsice.api.bus.Bus;
import hmsice.api.bus.Topics;
import hmsice.api.driver.Driver;
import hmsice.api.journal.JournalEntry;
import hmsice.api.monitor.Monitor;
import hmsice.api.plugin.Notation;
import hmsice.api.samples.SampleBlock;
import hmsice.tests.support.Checkout;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.Test;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;

/** Refusals, roll-backs, faults and licences, on a running system. */
public class InstallerInFelixTest extends WithVendor {
    private static final String START_LIMIT = "hmsice.feature.start.limit.s";

    private volatile Duration clockShift = Duration.ZERO;

    @Test
    public void aFileThatCannotBeTrustedIsRefusedBeforeItsCodeRuns() throws Exception {
        assertThat(command("feature", "list", "--home", home))
                .as("nothing runs yet")
                .isEqualTo(2);
        runTestShip();
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(home.resolve("run/control"))))
                .isEqualTo("rwx------");
        Vendor stranger = new Vendor(temporary.newFolder().toPath(), this::command);
        Path key = stranger.certificate().resolveSibling("vendor.p12");
        assertThat(command("vendor", "keys", key.getParent()))
                .as("a key is never replaced")
                .isEqualTo(2);
        assertThat(command("vendor", "licence", "--key", key, "--imo", 9999994, "--notation", "Turn"))
                .as("a wrong check digit")
                .isEqualTo(2);
        Path foreign = stranger.build(DRIVER, "1.0.0", "works");
        refused("install", foreign, "does not trust");
        refused(
                "install",
                Checkout.DISTRIBUTION.resolve("lib/plugins").resolve("ext-turn-" + platformVersion() + ".jar"),
                "unsigned");
        refused("install", home.resolve("ship.yaml"), "not a feature file");
        refused(
                "install",
                withHeader("Import-Package", "hmsice.api.driver;version=\"[2.0,3)\""),
                "another API version (hmsice.api.driver 2.0.0)");
        refused("install", withHeader("Import-Package", "org.example.absent"), "lacks", "org.example.absent");
        refused("install", withHeader("Export-Package", "hmsice.api.bus"), "exports packages");
        refused("install", withHeader("Bundle-SymbolicName", "hmsice.base"), "belongs to the base");
        assertThat(List.of(vendor.mark("1.0.0"), stranger.mark("1.0.0"))).noneMatch(Files::exists);
        assertThat(standing(DRIVER)).isEqualTo("absent");

        refused("disable", "base", "the base always runs");
        refused("remove", "store", "the base always runs");
        refused("enable", "ext-trun", "did you mean 'ext-turn'");
        refused("enable", "ext-turn", "no licence of IMO 9999993 names Turn");
        refused("rollback", "drivers-fbg", "no earlier version");
        refused("licence", stranger.licence("Turn", "2999-01-01"), "not signed by a key that this system trusts");
        assertThat(standing("ext-turn")).endsWith("available");
        assertThat(notationsOfPlugins()).isEmpty();

        done("trust", stranger.certificate());
        done("install", foreign);
        done("remove", DRIVER);
        assertThat(standing(DRIVER)).isEqualTo("absent");
        assertThat(home.resolve("features")).isDirectoryNotContaining("glob:**.feature");
        assertThat(journal("feature-remove"))
                .singleElement()
                .extracting(JournalEntry::who)
                .asString()
                .endsWith("(command line)");
    }

    @Test
    public void aDriverThatFailsOrHangsOnStartingCostsNoSampleAndBlocksNoLaterChange() throws Exception {
        runTestShip();
        done("install", vendor.build(DRIVER, "1.0.0", "works"));
        List<SampleBlock> blocks = collect(Topics.SAMPLES.of("daq"));
        eventually(() -> assertThat(blocks).isNotEmpty());

        refused("install", vendor.build(DRIVER, "2.0.0", "throws"), "no such register", "1.0.0 is still running");
        refusedForHanging(vendor.build(DRIVER, "3.0.0", "hangs"));
        int sofar = blocks.size();
        eventually(() -> assertThat(blocks).hasSizeGreaterThan(sofar));
        assertThat(IntStream.rangeClosed(1, sofar)).allMatch(i -> blocks.get(i).follows(blocks.get(i - 1)));
        assertThat(context.getServiceReferences(Driver.class, "(manner=*)")).hasSize(1);

        done("install", vendor.build(DRIVER, "4.0.0", "throws-on-reading"));
        awaitAlert("rollback-" + DRIVER);
        assertThat(standing(DRIVER)).isEqualTo("1.0.0 active");

        done("remove", DRIVER);
        done("install", vendor.build(DRIVER, "5.0.0", "throws-on-reading"));
        awaitAlert("fault-" + DRIVER);
        assertThat(standing(DRIVER))
                .as("with nothing to return to, it serves what it can")
                .isEqualTo("5.0.0 active");
    }

    @Test
    public void aNotationThatFailsIsRolledBackOrStopped() throws Exception {
        runTestShip();
        done("licence", vendor.licence("Test", "2999-01-01"));
        done("install", vendor.build(NOTATION, "1.0.0", "throws-on-message"));
        awaitAlert("failed-" + NOTATION);
        assertThat(standing(NOTATION)).isEqualTo("1.0.0 failed");
        assertThat(notationsOfPlugins()).isEmpty();

        done("install", vendor.build(NOTATION, "2.0.0", "works"));
        refusedForHanging(vendor.build(NOTATION, "3.0.0", "hangs"));
        assertThat(standing(NOTATION)).isEqualTo("2.0.0 active");
        assertThat(notationsOfPlugins())
                .extracting(service -> service.getProperty("manner"))
                .containsExactly("works");

        Path state = home.resolve("features/state.json");
        Files.delete(state);
        Files.createDirectories(state.resolve("in the way"));
        refused("install", vendor.build(NOTATION, "4.0.0", "works"), "cannot be saved", "2.0.0 is still running");
        refused("disable", NOTATION, "cannot be saved");
        assertThat(standing(NOTATION)).isEqualTo("2.0.0 active");

        restart();
        awaitAlert("installer-state");
        assertThat(standing("drivers-fbg")).endsWith("active");
    }

    @Test
    public void expiryWaitsForTheEndOfThePassageEvenAcrossARestart() throws Exception {
        Instant now = InstantSource.system().instant();
        InstantSource shifted = () -> InstantSource.system().instant().plus(clockShift);
        context.registerService(
                InstantSource.class, shifted, FrameworkUtil.asDictionary(Map.of(Constants.SERVICE_RANKING, 1)));
        runTestShip();
        done(
                "licence",
                vendor.licence(
                        "Turn",
                        now.atOffset(ZoneOffset.UTC).toLocalDate().plusDays(1).toString()));
        done("enable", "ext-turn");
        awaitAlert("expiry-ext-turn");
        service(Monitor.class).startPassage("officer");

        clockShift = Duration.ofDays(3);
        assertThat(standing("ext-turn")).endsWith("active");
        restart();
        assertThat(standing("ext-turn")).endsWith("active");

        service(Monitor.class).stopPassage("officer");
        awaitAlert("unlicensed-ext-turn");
        assertThat(standing("ext-turn")).endsWith("available");
        assertThat(standing("drivers-fbg")).endsWith("active");
        done("licence", vendor.licence("Turn", "2999-01-01"));
        assertThat(standing("ext-turn")).endsWith("active");
    }

    @Test
    public void aHomeKeepsItsVersionUntilTheDistributionOvertakesItOrItsKeyIsGone() throws Exception {
        String id = "source-replay";
        runTestShip();
        done("install", vendor.reissue(id, "0.9.0"));
        restart();
        assertThat(standing(id)).isEqualTo("0.9.0 active");

        stop();
        Path state = home.resolve("features/state.json");
        Files.writeString(
                state,
                Files.readString(state)
                        .replace("\"shipped_version\":\"" + platformVersion(), "\"shipped_version\":\"0.8.0"));
        run(home);
        assertThat(standing(id)).isEqualTo(platformVersion() + " active");
        done("rollback", id);
        assertThat(standing(id)).isEqualTo("0.9.0 active");

        Files.delete(home.resolve("trust/vendor.pem"));
        restart();
        assertThat(standing(id)).isEqualTo(platformVersion() + " active");
        awaitAlert("rollback-" + id);
    }

    /** The limit is short only for this one start, so that a loaded machine fails no other. */
    private void refusedForHanging(Path file) throws IOException {
        System.setProperty(START_LIMIT, "3");
        try {
            refused("install", file, "hung for 3 s on starting", "is still running");
        } finally {
            System.clearProperty(START_LIMIT);
        }
    }

    private Path withHeader(String name, String value) throws Exception {
        return vendor.build(DRIVER, "1.0.0", "works", Map.of(name, value));
    }

    private String platformVersion() {
        return FrameworkUtil.getBundle(Bus.class).getVersion().toString();
    }

    private List<ServiceReference<Notation>> notationsOfPlugins() throws InvalidSyntaxException {
        return context.getServiceReferences(Notation.class, null).stream()
                .filter(service -> !service.getBundle().getSymbolicName().equals("hmsice.base"))
                .toList();
    }
}
