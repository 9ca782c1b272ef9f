package hmsice.formats.recording;

import hmsice.api.BadInputException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads some of a TDMS file's channels side by side, however its segments arrange them. */
final class TdmsScans implements ScanSource {
    private static final int READ_BYTES = 1 << 15;
    private static final int READ_VALUES = 512;
    /** Extents wait only while one channel is written far ahead of another. */
    private static final int MOST_WAITING = 1_000_000;

    private final Path file;
    private final TdmsSegments segments;
    private final Map<String, Cursor> cursors = new HashMap<>();
    private final List<Cursor> channels;
    private final @Nullable Cursor time;
    private final double timeUnitS;
    private int waiting;
    private long scans;
    private double timeS = Double.NaN;

    /** Without a time channel, the unit is not used. */
    TdmsScans(Path file, List<TdmsSegments.Item> items, TdmsSegments.@Nullable Item timeItem, double timeUnitS)
            throws IOException {
        this.file = file;
        this.timeUnitS = timeUnitS;
        channels = items.stream().map(this::cursor).toList();
        time = timeItem == null ? null : cursor(timeItem);
        segments = new TdmsSegments(file);
    }

    @Override
    public boolean next(double[] values) throws IOException {
        if (time != null ? time.left == 0 : channels.stream().allMatch(cursor -> cursor.left == 0)) {
            return false;
        }
        scans++;
        timeS = time == null ? Double.NaN : time.next() * timeUnitS;
        for (int i = 0; i < values.length; i++) {
            values[i] = channels.get(i).next();
        }
        return true;
    }

    @Override
    public double timeS() {
        return timeS;
    }

    @Override
    public String where() {
        return scans == 0 ? file.toString() : file + ", scan " + scans;
    }

    @Override
    public void close() throws IOException {
        segments.close();
    }

    private Cursor cursor(TdmsSegments.Item item) {
        Cursor cursor = new Cursor(item.values);
        cursors.put(item.path, cursor);
        return cursor;
    }

    private void found(TdmsSegments.Item item, TdmsSegments.Extent extent) {
        Cursor cursor = cursors.get(item.path);
        if (cursor != null) {
            cursor.extents.add(extent);
            if (++waiting > MOST_WAITING) {
                throw new BadInputException(
                        file + ": its channels lie over " + MOST_WAITING + " segments apart; defragment it");
            }
        }
    }

    private final class Cursor {
        private final Deque<TdmsSegments.Extent> extents = new ArrayDeque<>();
        private final double[] buffer = new double[READ_VALUES];
        private long left;
        private long readOfExtent;
        private int position;
        private int limit;

        Cursor(long values) {
            left = values;
        }

        double next() throws IOException {
            if (left == 0) {
                return Double.NaN;
            }
            if (position == limit) {
                fill();
            }
            left--;
            return buffer[position++];
        }

        private void fill() throws IOException {
            while (extents.isEmpty()) {
                if (!segments.next(TdmsScans.this::found)) {
                    throw new IOException(file + " changed while it was being read");
                }
            }
            TdmsSegments.Extent extent = extents.getFirst();
            long inChunk = readOfExtent % extent.perChunk();
            long inReach = Math.min(extent.perChunk() - inChunk, extent.count() - readOfExtent);
            position = 0;
            limit = (int) Math.min(inReach, Math.min(READ_VALUES, 1 + READ_BYTES / extent.stride()));
            ByteBuffer bytes = segments.read(
                    extent.start() + readOfExtent / extent.perChunk() * extent.chunkBytes() + inChunk * extent.stride(),
                    (int) ((limit - 1) * extent.stride()) + extent.type().bytes(),
                    extent.order());
            for (int i = 0; i < limit; i++) {
                buffer[i] = extent.type().read(bytes, (int) (i * extent.stride()));
            }
            readOfExtent += limit;
            if (readOfExtent == extent.count()) {
                extents.removeFirst();
                readOfExtent = 0;
                waiting--;
            }
        }
    }
}
