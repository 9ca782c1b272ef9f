package hmsice.survey.log;

import static java.nio.charset.StandardCharsets.UTF_8;

import hmsice.api.StateFile;
import hmsice.api.Text;
import hmsice.api.journal.JournalEntry;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.InstantSource;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A home's append-only log: a text file of chained entries, and a head that names the last one. The running system and
 * commands append in turn, under a file lock.
 */
public final class Logbook {
    /** A file lock keeps out other processes only. */
    private static final Object THIS_PROCESS = new Object();

    private static final Text HEAD_LOST = new Text(
            "The log's head was missing or damaged, so entries after number %d may have been removed.",
            "日志的链头缺失或损坏，第 %d 条之后的条目可能已被删除。");

    /** The file as last read: each line, empty where it is no entry, and the length of its finished lines. */
    record Content(List<Optional<LogLine>> lines, long finishedBytes, List<Object> stamp) {
        Stream<LogLine> readable() {
            return lines.stream().flatMap(Optional::stream);
        }
    }

    private final Path folder;
    private final Path file;
    private final StateFile<Anchor> head;
    private final InstantSource clock;
    private Content known = new Content(List.of(), 0, List.of());

    public Logbook(Path home, InstantSource clock) {
        this.folder = home.resolve("logbook");
        this.file = folder.resolve("log.jsonl");
        this.head = new StateFile<>(folder.resolve("head.json"), 1, Anchor.class);
        this.clock = clock;
    }

    /** Every entry that can be read, whether or not it is intact; {@link Verification} says that. */
    public List<LogEntry> entries() throws IOException {
        return content().readable().map(LogLine::entry).toList();
    }

    /** Empty if it is missing or damaged. */
    Optional<Anchor> head() throws IOException {
        if (Files.exists(head.path()) && !Files.isReadable(head.path())) {
            throw new AccessDeniedException(head.path().toString());
        }
        try {
            return head.read();
        } catch (IOException damaged) {
            return Optional.empty();
        }
    }

    synchronized Content content() throws IOException {
        List<Object> stamp = stamp();
        if (!stamp.equals(known.stamp())) {
            byte[] bytes = stamp.isEmpty() ? new byte[0] : Files.readAllBytes(file);
            int finished = bytes.length;
            while (finished > 0 && bytes[finished - 1] != '\n') {
                finished--;
            }
            // A last line that is no entry and has no end is being written, or was cut short by a power cut.
            if (LogLine.parse(new String(bytes, finished, bytes.length - finished, UTF_8))
                    .isPresent()) {
                finished = bytes.length;
            }
            known = new Content(
                    new String(bytes, 0, finished, UTF_8)
                            .lines()
                            .filter(line -> !line.isBlank())
                            .map(LogLine::parse)
                            .toList(),
                    finished,
                    stamp);
        }
        return known;
    }

    private List<Object> stamp() throws IOException {
        if (!Files.exists(file)) {
            return List.of();
        }
        BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
        return List.of(attributes.size(), attributes.lastModifiedTime());
    }

    /** Returns once the entry is on disk. */
    public LogEntry append(Note note) throws IOException {
        Files.createDirectories(folder);
        synchronized (THIS_PROCESS) {
            try (FileChannel lock = FileChannel.open(
                            folder.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
                    FileLock unused = lock.lock()) {
                return write(last(), note).entry();
            }
        }
    }

    /** The chain goes on from the head, not from the file's end, so that a removal stays evident. */
    private Anchor last() throws IOException {
        Optional<LogLine> end = content().readable().reduce((earlier, later) -> later);
        if (end.isPresent() && end.get().whole() && end.get().entry().format() > LogEntry.FORMAT) {
            throw new IOException(file + " has format " + end.get().entry().format() + ", but this release writes "
                    + LogEntry.FORMAT);
        }
        Anchor inFile = end.map(LogLine::anchor).orElse(Anchor.START);
        Optional<Anchor> inHead = head();
        if (inHead.isPresent()) {
            // The head is behind after a power cut between the two writes.
            return inFile.number() > inHead.get().number() ? inFile : inHead.get();
        }
        if (end.isEmpty()) {
            head.write(Anchor.START);
            return Anchor.START;
        }
        Note lost = Note.of(
                clock.instant(), Book.FAULT, JournalEntry.SYSTEM, "", HEAD_LOST.with(inFile.number()), false, Map.of());
        return write(inFile, lost).anchor();
    }

    private synchronized LogLine write(Anchor previous, Note note) throws IOException {
        LogLine line = LogLine.of(
                new LogEntry(LogEntry.FORMAT, previous.number() + 1, previous.hash(), clock.instant(), note));
        Content before = content();
        try (RandomAccessFile out = new RandomAccessFile(file.toFile(), "rw")) {
            keepFragment(out, before.finishedBytes());
            out.seek(Math.max(0, before.finishedBytes() - 1));
            boolean onNewLine = before.finishedBytes() == 0 || out.read() == '\n';
            out.write(((onNewLine ? "" : "\n") + line.text() + "\n").getBytes(UTF_8));
            out.getFD().sync();
            known = new Content(
                    Stream.concat(before.lines().stream(), Stream.of(Optional.of(line)))
                            .toList(),
                    out.length(),
                    stamp());
        }
        head.write(line.anchor());
        return line;
    }

    private void keepFragment(RandomAccessFile out, long finishedBytes) throws IOException {
        byte[] fragment = new byte[Math.toIntExact(out.length() - finishedBytes)];
        if (fragment.length > 0) {
            out.seek(finishedBytes);
            out.readFully(fragment);
            StateFile.replace(folder.resolve("unfinished-" + clock.millis()), fragment);
            out.setLength(finishedBytes);
        }
    }
}
