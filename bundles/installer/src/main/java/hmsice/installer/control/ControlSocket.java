package hmsice.installer.control;

import static java.nio.charset.StandardCharsets.UTF_8;

import hmsice.api.Json;
import hmsice.installer.trust.FeatureFile;
import java.io.IOException;
import java.io.OutputStream;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.Channels;
import java.nio.channels.SocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A Unix socket in a folder that only the home's owner can enter. Each connection carries one message each way: a line
 * of JSON that heads it, then a JSON body.
 */
final class ControlSocket {
    static final String NAME = "socket";
    private static final int FORMAT = 1;
    /** Room for the largest feature in Base64. */
    private static final int MAX_MESSAGE_BYTES = FeatureFile.MAX_BYTES / 2 * 3;
    /** The system's limit on a socket's path is a little over this. */
    private static final int LONGEST_PATH_BYTES = 100;

    /** It names the handler; in an answer it may say instead why there is none. */
    record Head(int format, String name, @Nullable String failure) {}

    record Message(Head head, byte[] body) {}

    interface AddressUse {
        void at(UnixDomainSocketAddress address) throws IOException;
    }

    private ControlSocket() {}

    static Path folder(Path home) {
        return home.toAbsolutePath().resolve("run/control");
    }

    static void write(SocketChannel channel, String name, @Nullable String failure, Object body) throws IOException {
        OutputStream out = Channels.newOutputStream(channel);
        out.write((Json.string(new Head(FORMAT, name, failure)) + "\n").getBytes(UTF_8));
        out.write(Json.bytes(body));
        channel.shutdownOutput();
    }

    static Message read(SocketChannel channel) throws IOException {
        byte[] all = Channels.newInputStream(channel).readNBytes(MAX_MESSAGE_BYTES);
        int headEnd = IntStream.range(0, all.length)
                .filter(i -> all[i] == '\n')
                .findFirst()
                .orElseThrow(() -> new IOException("the connection closed early"));
        Head head = Json.read(Arrays.copyOf(all, headEnd), Head.class);
        if (head.format() != FORMAT) {
            throw new IOException("the other side is another release of HMS-ICE");
        }
        return new Message(head, Arrays.copyOfRange(all, headEnd + 1, all.length));
    }

    /** A home whose path is too long for a socket's address is reached through a short-lived link. */
    static void reach(Path folder, AddressUse use) throws IOException {
        if (folder.resolve(NAME).toString().getBytes(UTF_8).length <= LONGEST_PATH_BYTES) {
            use.at(UnixDomainSocketAddress.of(folder.resolve(NAME)));
            return;
        }
        Path shortcut = Files.createTempDirectory("hms");
        Path link = shortcut.resolve("h");
        try {
            use.at(UnixDomainSocketAddress.of(
                    Files.createSymbolicLink(link, folder).resolve(NAME)));
        } finally {
            Files.deleteIfExists(link);
            Files.delete(shortcut);
        }
    }
}
