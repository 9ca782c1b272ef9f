package hmsice.nmea.port;

import com.fazecast.jSerialComm.SerialPort;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Loads jSerialComm's native code from a private copy. The JVM gives one library file to one class loader only, so
 * each version of this bundle needs its own; and the library's usual folder is open to every user of the computer.
 */
final class SerialLibrary {
    private static final Logger LOG = LoggerFactory.getLogger(SerialLibrary.class);
    private static final String FOLDER_PROPERTY = "jSerialComm.library.path";
    private static final String OWNER_PROPERTY = "fazecast.jSerialComm.appid";
    /** On any other system the library unpacks itself, under a name that we make unique. */
    private static final List<String> BUILDS = List.of(
            "Linux/x86_64/libjSerialComm.so",
            "Linux/armv8_64/libjSerialComm.so",
            "OSX/aarch64/libjSerialComm.jnilib",
            "Windows/x86_64/jSerialComm.dll");

    private static boolean loaded;

    private SerialLibrary() {}

    static synchronized void load() throws IOException {
        if (loaded) {
            return;
        }
        Path folder = Files.createTempDirectory("hms-ice-serial");
        try {
            for (String build : BUILDS) {
                unpack(build, folder.resolve(build));
            }
            System.setProperty(FOLDER_PROPERTY, folder.toString());
            System.setProperty(OWNER_PROPERTY, UUID.randomUUID().toString());
            LOG.debug("Loaded jSerialComm {}", SerialPort.getVersion());
            loaded = true;
        } catch (LinkageError e) {
            throw new IOException("the serial library cannot be loaded; does the temporary folder forbid programs?", e);
        } finally {
            System.clearProperty(FOLDER_PROPERTY);
            System.clearProperty(OWNER_PROPERTY);
            try (Stream<Path> files = Files.walk(folder)) {
                files.sorted(Comparator.reverseOrder())
                        .forEach(file -> file.toFile().delete());
            }
        }
    }

    private static void unpack(String build, Path file) throws IOException {
        try (InputStream in = SerialLibrary.class.getResourceAsStream("/" + build)) {
            Files.createDirectories(file.resolveSibling(""));
            Files.copy(Objects.requireNonNull(in, build), file);
        }
    }
}
