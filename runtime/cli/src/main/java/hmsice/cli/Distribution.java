package hmsice.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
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
