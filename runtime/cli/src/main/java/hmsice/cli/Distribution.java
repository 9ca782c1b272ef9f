package hmsice.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;

/** The installed product's own files. */
final class Distribution {
    private Distribution() {}

    static Path root(BundleContext context) {
        return Path.of(context.getProperty("hmsice.distribution"));
    }

    /** Stops the product's bundles but these. A library still gives its classes when stopped. */
    static void keepOnly(BundleContext context, Set<String> names) throws IOException {
        try {
            for (Bundle bundle : context.getBundles()) {
                String name = String.valueOf(bundle.getSymbolicName());
                if (name.startsWith("hmsice.") && !names.contains(name)) {
                    bundle.stop();
                }
            }
        } catch (BundleException e) {
            throw new IOException("the installation is damaged: " + e.getMessage(), e);
        }
    }

    /** Starts every bundle in a folder of {@code lib}. */
    static void start(BundleContext context, String folder) throws IOException {
        try (Stream<Path> jars = Files.list(root(context).resolve("lib").resolve(folder))) {
            List<Bundle> bundles = new ArrayList<>();
            for (Path jar : jars.sorted().toList()) {
                bundles.add(context.installBundle("reference:" + jar.toUri()));
            }
            for (Bundle bundle : bundles) {
                bundle.start();
            }
        } catch (BundleException e) {
            throw new IOException("the installation is damaged: " + e.getMessage(), e);
        }
    }
}
