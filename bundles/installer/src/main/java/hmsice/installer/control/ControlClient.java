package hmsice.installer.control;

import hmsice.api.BadInputException;
import hmsice.api.Json;
import hmsice.api.platform.Control;
import java.io.IOException;
import java.net.SocketException;
import java.net.StandardProtocolFamily;
import java.nio.channels.SocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;

/** A command's end of the {@link ControlSocket}. */
@Component
public final class ControlClient implements Control {
    @Override
    public <T> Optional<T> call(Path home, String name, Object request, Class<T> answerType) throws IOException {
        if (!Files.isDirectory(home)) {
            throw new BadInputException("--home " + home + ": no such folder; check the path");
        }
        Path folder = ControlSocket.folder(home);
        if (!Files.notExists(folder) && !Files.isExecutable(folder)) {
            throw new BadInputException(home + " belongs to another user; run this as the one who runs HMS-ICE");
        }
        try (SocketChannel channel = SocketChannel.open(StandardProtocolFamily.UNIX)) {
            try {
                ControlSocket.reach(folder, channel::connect);
            } catch (SocketException nobodyListens) {
                return Optional.empty();
            }
            ControlSocket.Message answer = exchange(channel, name, request);
            String failure = answer.head().failure();
            if (failure != null) {
                throw new BadInputException(failure);
            }
            return Optional.of(Json.read(answer.body(), answerType));
        }
    }

    private static ControlSocket.Message exchange(SocketChannel channel, String name, Object request)
            throws IOException {
        try {
            ControlSocket.write(channel, name, null, request);
            return ControlSocket.read(channel);
        } catch (IOException e) {
            throw new IOException(
                    "HMS-ICE did not answer (" + e.getMessage()
                            + "); start it again if it has stopped, and check what was done",
                    e);
        }
    }
}
