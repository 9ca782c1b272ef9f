package hmsice.bus;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** A password, key or certificate file that cannot be used. Its message never quotes the content. */
final class BadFile extends Exception {
    private static final long serialVersionUID = 1L;
    private static final int LARGEST_BYTES = 1 << 20;

    private final String key;
    private final String why;

    /** The key is the setting that names the file. */
    BadFile(String key, String why) {
        super("bus.broker." + key + ": " + why);
        this.key = key;
        this.why = why;
    }

    /** Reads such a file, as UTF-8 unless it is marked as UTF-16. */
    static String text(String key, Path file) throws BadFile {
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes(LARGEST_BYTES + 1);
            if (bytes.length > LARGEST_BYTES) {
                throw new BadFile(key, file + " is over 1 MB; is it the right file?");
            }
            boolean wide = bytes.length > 0 && (bytes[0] & 0xFE) == 0xFE;
            return new String(bytes, wide ? StandardCharsets.UTF_16 : UTF_8).replace("\uFEFF", "");
        } catch (NoSuchFileException e) {
            throw new BadFile(key, "there is no " + file + "; name it relative to the ship file");
        } catch (AccessDeniedException e) {
            throw new BadFile(key, file + " may not be read by this user; change its owner");
        } catch (IOException e) {
            throw new BadFile(key, file + " cannot be read (" + e.getMessage() + ")");
        }
    }

    String key() {
        return key;
    }

    String why() {
        return why;
    }
}
