package hmsice.tests.support;

import static org.awaitility.Awaitility.await;

import hmsice.api.bus.Bus;
import hmsice.api.bus.Topic;
import hmsice.api.platform.Launch;
import hmsice.api.platform.Platform;
import java.io.Closeable;
import java.io.IOException;
import java.io.Reader;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Properties;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import javax.inject.Inject;
import org.awaitility.Awaitility;
import org.junit.After;
import org.junit.Rule;
import org.junit.rules.TemporaryFolder;
import org.junit.runner.RunWith;
import org.ops4j.pax.exam.Configuration;
import org.ops4j.pax.exam.CoreOptions;
import org.ops4j.pax.exam.Option;
import org.ops4j.pax.exam.junit.PaxExam;
import org.ops4j.pax.exam.spi.reactors.ExamReactorStrategy;
import org.ops4j.pax.exam.spi.reactors.PerMethod;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;

/** Base of the Pax Exam tests: the distribution's own bundles in a fresh Felix, driven through the command line. */
@RunWith(PaxExam.class)
@ExamReactorStrategy(PerMethod.class)
public abstract class InFelix {
    static {
        System.setProperty("hmsice.testHashIterations", "1000");
        // The broker of an earlier container leaves a thread that fails once its classes are gone.
        Awaitility.doNotCatchUncaughtExceptionsByDefault();
    }

    @Rule
    public final TemporaryFolder temporary = new TemporaryFolder();

    @Inject
    protected BundleContext context;

    private Thread serving;

    @Configuration
    public Option[] configuration() throws IOException {
        Path lib = Checkout.DISTRIBUTION.resolve("lib");
        Properties framework = new Properties();
        try (Reader in = Files.newBufferedReader(lib.resolve("framework.properties"))) {
            framework.load(in);
        }
        List<Option> options = new ArrayList<>();
        options.add(CoreOptions.systemPackage((String) framework.remove(Constants.FRAMEWORK_SYSTEMPACKAGES_EXTRA)));
        framework.forEach((name, value) ->
                options.add(CoreOptions.frameworkProperty((String) name).value(value)));
        options.add(CoreOptions.frameworkProperty("hmsice.distribution").value(Checkout.DISTRIBUTION.toString()));
        // Test libraries come straight from the test class path.
        options.add(
                CoreOptions.frameworkProperty(Constants.FRAMEWORK_BUNDLE_PARENT).value("framework"));
        options.add(CoreOptions.bootDelegationPackages(
                "org.assertj.*",
                "org.awaitility",
                "org.awaitility.*",
                "org.junit",
                "org.junit.*",
                "org.hamcrest",
                "org.hamcrest.*"));
        options.add(CoreOptions.junitBundles());
        try (Stream<Path> jars = Files.list(lib.resolve("core"))) {
            jars.sorted().forEach(jar -> options.add(CoreOptions.bundle("reference:" + jar.toUri())));
        }
        return options.toArray(Option[]::new);
    }

    /** Runs a command to its end and returns its exit code. */
    @SuppressWarnings("unchecked")
    protected int command(Object... arguments) {
        return service(ToIntFunction.class)
                .applyAsInt(Arrays.stream(arguments).map(Object::toString).toArray(String[]::new));
    }

    /** Runs a home until the test ends or calls {@link #stop}, and returns once it is up. */
    protected void run(Path home) {
        Platform platform = service(Platform.class);
        CompletableFuture<URI> up = new CompletableFuture<>();
        serving = new Thread(
                () -> {
                    try (Closeable unused = platform.lock(home)) {
                        platform.serve(
                                new Launch(home.toAbsolutePath(), 0, false, false),
                                (address, monitor) -> up.complete(address));
                    } catch (IOException | RuntimeException e) {
                        up.completeExceptionally(e);
                    }
                },
                "run");
        serving.start();
        up.orTimeout(Product.PATIENCE.toSeconds(), TimeUnit.SECONDS).join();
    }

    @After
    public void stop() throws InterruptedException {
        if (serving != null) {
            serving.interrupt();
            serving.join();
            serving = null;
        }
    }

    protected <T> T service(Class<T> type) {
        await().pollDelay(Duration.ZERO)
                .atMost(Product.PATIENCE)
                .until(() -> context.getServiceReference(type) != null);
        return context.getService(context.getServiceReference(type));
    }

    /** Everything that arrives on a topic from now on. */
    protected <T> List<T> collect(Topic<T> topic) {
        List<T> messages = new CopyOnWriteArrayList<>();
        service(Bus.class).subscribe(topic, messages::add);
        return messages;
    }
}
