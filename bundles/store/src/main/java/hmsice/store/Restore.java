package hmsice.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import hmsice.api.BadInputException;
import hmsice.api.Json;
import hmsice.api.Sha256;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.DigestInputStream;
import java.time.Instant;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/** Unpacks a {@link Backup} into a home. Nothing in the home changes until every file has been checked. */
final class Restore {

    private static final int BUFFER_BYTES = 1 << 16;
    /** Linux's limits. */
    private static final int MOST_NAME_BYTES = 255;

    private static final int MOST_PATH_BYTES = 4095;
    private static final Pattern PERMISSIONS = Pattern.compile("([r-][w-][x-]){3}");

    /** @param replaced the folder that now holds what was in the home; null if it was empty */
    record Result(Backup.Manifest manifest, @Nullable Path replaced) {}

    private Restore() {}

    static Result into(Path home, Path backup, boolean replace, Instant now, Consumer<String> progress)
            throws IOException {
        List<Path> present = DataFolder.list(home).stream()
                .filter(path -> !DataFolder.name(path).matches(Backup.RUN + "|lost\\+found|" + Backup.REPLACED + ".*"))
                .toList();
        if (!present.isEmpty() && !replace) {
            throw new BadInputException(home
                    + " is not empty. Restore into a new folder, or add --replace to move its contents aside first.");
        }
        Path staging = home.resolve(Backup.RUN).resolve("restore");
        DataFolder.deleteTree(staging);
        try {
            Backup.Manifest manifest = unpack(backup, Files.createDirectories(staging), progress);
            Path replaced = present.isEmpty() ? null : home.resolve(Backup.REPLACED + now.toEpochMilli());
            if (replaced != null) {
                moveAll(present, Files.createDirectory(replaced));
            }
            moveAll(DataFolder.list(staging), home);
            return new Result(manifest, replaced);
        } finally {
            DataFolder.deleteTree(staging);
        }
    }

    private static void moveAll(List<Path> paths, Path folder) throws IOException {
        for (Path path : paths) {
            Files.move(path, folder.resolve(DataFolder.name(path)));
        }
        DataFolder.force(folder);
    }

    private static Backup.Manifest unpack(Path backup, Path staging, Consumer<String> progress) throws IOException {
        try (ZipFile zip = new ZipFile(backup.toFile())) {
            Backup.Manifest manifest = manifest(zip);
            long usable = Files.getFileStore(staging).getUsableSpace();
            if (manifest.bytes() > usable) {
                throw new BadInputException(String.format(
                        Locale.ROOT,
                        "%s needs %,d bytes, but the disk has %,d free. Free some, or restore elsewhere.",
                        backup,
                        manifest.bytes(),
                        usable));
            }
            for (Backup.Item item : manifest.files()) {
                progress.accept(item.path());
                unpack(zip, item, staging);
            }
            return manifest;
        } catch (ZipException | EOFException e) {
            throw new BadInputException(
                    backup + " is not a whole HMS-ICE backup: " + e.getMessage()
                            + ". Nothing was changed; use another backup.",
                    e);
        }
    }

    private static Backup.Manifest manifest(ZipFile zip) throws IOException {
        byte[] json;
        try (InputStream in = entry(zip, Backup.MANIFEST)) {
            json = in.readNBytes(Backup.MOST_MANIFEST_BYTES);
        }
        Backup.Manifest manifest;
        try {
            manifest = Json.read(json, Backup.Manifest.class);
        } catch (IOException e) {
            throw new ZipException("its list of files cannot be read");
        }
        if (manifest.format() != Backup.FORMAT) {
            throw new BadInputException("%s has format %d, but this release reads %d. Use the release that made it."
                    .formatted(zip.getName(), manifest.format(), Backup.FORMAT));
        }
        if (manifest.made() == null
                || manifest.files() == null
                || !manifest.files().stream().allMatch(Restore::sound)) {
            throw new ZipException("its list of files is incomplete, or names a file outside the home");
        }
        requireCreatable(manifest.files().stream().map(Backup.Item::path).toList());
        return manifest;
    }

    private static void requireCreatable(List<String> paths) throws ZipException {
        Set<String> files = new HashSet<>(paths);
        if (files.size() < paths.size()) {
            throw new ZipException("it lists a file twice");
        }
        for (String path : paths) {
            if (!UTF_8.newEncoder().canEncode(path)
                    || path.getBytes(UTF_8).length > MOST_PATH_BYTES
                    || Arrays.stream(path.split("/", -1))
                            .anyMatch(name -> name.getBytes(UTF_8).length > MOST_NAME_BYTES)) {
                throw new ZipException("it lists a name that is too long, or is not text");
            }
            for (int slash = path.indexOf('/'); slash >= 0; slash = path.indexOf('/', slash + 1)) {
                if (files.contains(path.substring(0, slash))) {
                    throw new ZipException("it lists " + path.substring(0, slash) + " as both a file and a folder");
                }
            }
        }
    }

    private static boolean sound(Backup.@Nullable Item item) {
        return item != null
                && item.path() != null
                && item.bytes() >= 0
                && PERMISSIONS.matcher(String.valueOf(item.permissions())).matches()
                && !item.path().matches("(?s)(" + Backup.RUN + ")?(/.*)?|.*\0.*")
                && Arrays.stream(item.path().split("/", -1)).noneMatch(level -> level.matches("\\.{0,2}"));
    }

    private static InputStream entry(ZipFile zip, String name) throws IOException {
        ZipEntry entry = zip.getEntry(name);
        if (entry == null) {
            throw new ZipException("it has no " + name);
        }
        return zip.getInputStream(entry);
    }

    private static void unpack(ZipFile zip, Backup.Item item, Path staging) throws IOException {
        Path file = staging.resolve(item.path());
        Files.createDirectories(file.resolveSibling(""));
        Files.createFile(file, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")));
        try (DigestInputStream in = new DigestInputStream(entry(zip, Backup.FILES + item.path()), Sha256.digest());
                OutputStream out = Files.newOutputStream(file)) {
            byte[] buffer = new byte[BUFFER_BYTES];
            long left = item.bytes();
            for (int read = in.read(buffer); read >= 0 && read <= left; read = in.read(buffer)) {
                out.write(buffer, 0, read);
                left -= read;
            }
            if (left != 0 || !Sha256.hex(in.getMessageDigest()).equals(item.sha256())) {
                throw new ZipException(item.path() + " does not match its checksum");
            }
        }
        DataFolder.force(file);
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString(item.permissions()));
    }
}
