package hmsice.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.apache.felix.framework.FrameworkFactory;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.launch.Framework;

/**
 * Starts Felix with the bundles in {@code lib/core} and runs the command line inside it. It shares only JDK types with
 * the bundles: the entry service is a {@code ToIntFunction<String[]>} that returns the exit code, and a {@code
 * BooleanSupplier} that asks the command to stop and says whether it will.
 */
public final class Main {
    private static final String ENTRY_FILTER = "(hmsice.entry=true)";
    private static final long STOP_WAIT_S = 20;
    private static final int INTERNAL_ERROR = 70;

    private Main() {}

    public static void main(String[] arguments) throws Exception {
        Thread main = Thread.currentThread();
        Thread.setDefaultUncaughtExceptionHandler((thread, failure) -> onUncaught(thread, failure, main));
        System.setOut(new PrintStream(new FileOutputStream(FileDescriptor.out), true, UTF_8));
        System.setErr(new PrintStream(new FileOutputStream(FileDescriptor.err), true, UTF_8));
        Path lib = Path.of(System.getProperty("hmsice.distribution"), "lib");
        BundleCache cache = BundleCache.create();
        Framework felix = new FrameworkFactory().newFramework(configuration(lib, cache));
        felix.start();
        startBundles(felix.getBundleContext(), lib.resolve("core"));
        Object entry = entry(felix.getBundleContext());

        CompletableFuture<Integer> exitCode = new CompletableFuture<>();
        Runtime.getRuntime().addShutdownHook(new Thread(() -> onExit((BooleanSupplier) entry, exitCode, cache)));
        @SuppressWarnings("unchecked")
        int code = ((ToIntFunction<String[]>) entry).applyAsInt(arguments);
        exitCode.complete(code);
        System.exit(code);
    }

    /**
     * Without its main thread, or with too little memory, the process can do nothing, and Felix's threads would keep it
     * alive. Java's own ExitOnOutOfMemoryError would also end it over one absurd length in a damaged file, at each start.
     */
    private static void onUncaught(Thread thread, Throwable failure, Thread main) {
        try {
            System.err.print("Exception in thread \"" + thread.getName() + "\" ");
            failure.printStackTrace(System.err);
        } finally {
            if (thread.equals(main) || failure instanceof OutOfMemoryError) {
                Runtime.getRuntime().halt(INTERNAL_ERROR);
            }
        }
    }

    /** A command that stops cleanly on a signal exits with its own code, not with the signal's. */
    private static void onExit(BooleanSupplier stop, CompletableFuture<Integer> exitCode, BundleCache cache) {
        if (!stop.getAsBoolean()) {
            cache.delete();
            return;
        }
        int code = exitCode.completeOnTimeout(1, STOP_WAIT_S, TimeUnit.SECONDS).join();
        cache.delete();
        Runtime.getRuntime().halt(code);
    }

    private static Map<String, String> configuration(Path lib, BundleCache cache) throws IOException {
        Properties properties = new Properties();
        try (Reader in = Files.newBufferedReader(lib.resolve("framework.properties"))) {
            properties.load(in);
        }
        Map<String, String> configuration = new HashMap<>();
        properties.stringPropertyNames().forEach(name -> configuration.put(name, properties.getProperty(name)));
        configuration.put(Constants.FRAMEWORK_STORAGE, cache.folder().toString());
        return configuration;
    }

    private static void startBundles(BundleContext context, Path folder) throws IOException, BundleException {
        List<Bundle> bundles = new ArrayList<>();
        try (Stream<Path> jars = Files.list(folder)) {
            for (Path jar : jars.sorted().toList()) {
                bundles.add(context.installBundle("reference:" + jar.toUri()));
            }
        }
        for (Bundle bundle : bundles) {
            bundle.start();
        }
    }

    private static Object entry(BundleContext context) throws InvalidSyntaxException {
        ServiceReference<?>[] found = context.getServiceReferences(ToIntFunction.class.getName(), ENTRY_FILTER);
        if (found == null) {
            throw new IllegalStateException("The command line did not start; the installation is incomplete.");
        }
        return context.getService(found[0]);
    }
}
