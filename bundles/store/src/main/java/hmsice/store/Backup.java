package hmsice.store;

import hmsice.api.Json;
import hmsice.api.Sha256;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.DigestInputStream;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes a whole home into one ZIP file, with a list that lets {@link Restore} check every file. */
final class Backup {
    static final int FORMAT = 1;
    static final String MANIFEST = "hms-ice-backup.json";
    static final int MOST_MANIFEST_BYTES = 64 << 20;
    static final String FILES = "home/";
    /** Locks and sockets of the running process. */
    static final String RUN = "run";
    /** Starts the name of a folder that holds what a restore has replaced. */
    static final String REPLACED = "replaced-";

    record Manifest(int format, Instant made, boolean withSamples, List<Item> files) {
        long bytes() {
            return files.stream().mapToLong(Item::bytes).sum();
        }
    }

    record Item(String path, long bytes, String sha256, String permissions) {}

    private final ZipOutputStream zip;
    private final Consumer<String> progress;
    private final List<Item> items = new ArrayList<>();

    private Backup(ZipOutputStream zip, Consumer<String> progress) {
        this.zip = zip;
        this.progress = progress;
    }

    /** The file appears only once it is whole. It holds password hashes and keys, so only its owner can read it. */
    static Manifest write(Path home, DataFolder record, boolean withSamples, Path target, Consumer<String> progress)
            throws IOException {
        Path folder = target.toAbsolutePath().resolveSibling("");
        Path draft = Files.createTempFile(folder, "." + target.getFileName(), ".tmp");
        try {
            Manifest manifest;
            try (ZipOutputStream zip = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(draft)))) {
                Backup backup = new Backup(zip, progress);
                for (Path file : record.files()) {
                    if (withSamples || !file.startsWith(record.samples()) || SampleFile.isOpen(file)) {
                        backup.add(file, DataFolder.NAME + "/" + record.root().relativize(file));
                    }
                }
                for (Path file : otherFiles(home)) {
                    backup.add(file, home.relativize(file).toString());
                }
                manifest = new Manifest(FORMAT, record.clock().instant(), withSamples, backup.items);
                zip.putNextEntry(new ZipEntry(MANIFEST));
                byte[] list = Json.bytes(manifest);
                if (list.length > MOST_MANIFEST_BYTES) {
                    throw new IOException("the home has " + backup.items.size()
                            + " files, more than restore could list; move old ones out of it");
                }
                zip.write(list);
            }
            DataFolder.force(draft);
            Files.move(draft, target);
            DataFolder.force(folder);
            return manifest;
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    /** Whatever any bundle keeps in the home, in name order. Bundles replace their files whole, or append to them. */
    private static List<Path> otherFiles(Path home) throws IOException {
        List<Path> files = new ArrayList<>();
        DataFolder data = DataFolder.of(home);
        Set<Path> passedOver = Set.of(home.resolve(RUN), data.samples(), data.events(), data.statistics());
        Files.walkFileTree(home, Set.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
                return passedOver.contains(folder)
                                || home.relativize(folder).toString().startsWith(REPLACED)
                        ? FileVisitResult.SKIP_SUBTREE
                        : FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                if (attributes.isRegularFile()
                        && !file.toString().startsWith(data.journal().toString())) {
                    files.add(file);
                }
                return FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFileFailed(Path file, IOException failure) throws IOException {
                if (failure instanceof NoSuchFileException || passedOver.contains(file)) {
                    return FileVisitResult.CONTINUE;
                }
                throw failure;
            }
        });
        Collections.sort(files);
        return files;
    }

    private void add(Path file, String path) throws IOException {
        progress.accept(path);
        String permissions;
        InputStream content;
        try {
            permissions = PosixFilePermissions.toString(Files.getPosixFilePermissions(file));
            content = Files.newInputStream(file);
        } catch (NoSuchFileException expiredMeanwhile) {
            return;
        }
        try (DigestInputStream in = new DigestInputStream(content, Sha256.digest())) {
            // Sealed samples are packed already.
            zip.setLevel(path.endsWith("Z" + Database.SUFFIX) ? Deflater.NO_COMPRESSION : Deflater.BEST_SPEED);
            zip.putNextEntry(new ZipEntry(FILES + path));
            long bytes = in.transferTo(zip);
            zip.closeEntry();
            items.add(new Item(path, bytes, Sha256.hex(in.getMessageDigest()), permissions));
        }
    }
}
