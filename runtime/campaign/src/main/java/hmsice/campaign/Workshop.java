package hmsice.campaign;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The campaign's folder, with its own copy of the distribution. */
record Workshop(Path folder) {
    Path program() {
        return folder.resolve("hms-ice/bin/hms-ice");
    }

    /** Gives a home the demo's licence for every notation. */
    void license(Path home) throws IOException, InterruptedException {
        Path demo = folder.resolve("demo");
        if (Files.notExists(demo)) {
            try (Product product =
                    new Product(folder.resolve("demo.log"), program(), "demo", "--home", demo, "--port", 0)) {
                product.start();
                Shell.await("the demo", () -> product.address().isPresent());
                product.terminate();
            }
        }
        Shell.run("cp", "-r", demo.resolve("licences"), demo.resolve("trust"), home);
    }
}
