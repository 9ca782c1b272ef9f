package hmsice.survey.cli;

import hmsice.api.BadInputException;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;

/** A file that a command writes. It appears only once it is whole, so a failure leaves an earlier one as it was. */
final class OutputFile {
    interface Content<T> {
        T writeTo(OutputStream out) throws IOException;
    }

    private OutputFile() {}

    static <T> T write(Path file, Content<T> content) throws IOException {
        Path target = file.toAbsolutePath();
        if (Files.isDirectory(target) || !Files.isDirectory(target.resolveSibling(""))) {
            throw new BadInputException("--out " + file + ": name a file in a folder that exists");
        }
        // A device or a pipe, such as /dev/stdout, is written in place.
        boolean inPlace = Files.isSymbolicLink(target) || (Files.exists(target) && !Files.isRegularFile(target));
        Path draft = inPlace
                ? target
                : target.resolveSibling("." + target.getFileName() + "."
                        + ProcessHandle.current().pid());
        try {
            T result;
            try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(draft))) {
                result = content.writeTo(out);
            }
            if (!inPlace) {
                Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
            }
            return result;
        } finally {
            if (!inPlace) {
                Files.deleteIfExists(draft);
            }
        }
    }
}
