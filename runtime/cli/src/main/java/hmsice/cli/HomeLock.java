package hmsice.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import hmsice.api.BadInputException;
import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Keeps a second process out of a home. The operating system releases it however the process ends. */
final class HomeLock {
    private static final Logger LOG = LoggerFactory.getLogger(HomeLock.class);

    private HomeLock() {}

    static Closeable take(Path folder) throws IOException {
        Path file = Files.createDirectories(folder.resolve("run")).resolve("lock");
        FileChannel channel = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        if (channel.tryLock() == null) {
            channel.close();
            throw new BadInputException(
                    "%s is already in use by HMS-ICE process %s. Stop that one, or choose another --home."
                            .formatted(folder, Files.readString(file).strip()));
        }
        try {
            channel.truncate(0).write(UTF_8.encode(ProcessHandle.current().pid() + "\n"));
        } catch (IOException e) {
            // The lock holds without it, and a full disk must not keep monitoring from starting.
            LOG.warn("The process id was not written to {}: {}", file, e.getMessage());
        }
        return channel;
    }
}
