package hmsice.formats.recording;

import static java.nio.charset.StandardCharsets.UTF_8;

import hmsice.api.BadInputException;
import java.io.Closeable;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/** Walks the segments of a TDMS file, saying where each channel's values lie without reading them. */
final class TdmsSegments implements Closeable {
    static final int TAG = 0x6D534454;

    private static final int LEAD_IN = 28;
    private static final int HAS_METADATA = 0x02;
    private static final int NEW_OBJECT_LIST = 0x04;
    private static final int HAS_DATA = 0x08;
    private static final int INTERLEAVED = 0x20;
    private static final int BIG_ENDIAN = 0x40;
    private static final int DAQMX = 0x80;
    private static final int NO_INDEX = -1;
    private static final int SAME_INDEX = 0;
    private static final Set<Integer> DAQMX_INDEXES = Set.of(0x1269, 0x1369, 0x126A, 0x69120000, 0x69130000);
    private static final int MOST_METADATA_BYTES = 16 << 20;
    private static final int MOST_OBJECTS = 2 * Recordings.MOST_CHANNELS;
    private static final Set<String> KEPT_PROPERTIES = Set.of(
            "unit_string",
            "wf_increment",
            "wf_start_time",
            "wf_start_offset",
            "NI_Scaling_Status",
            "NI_Number_Of_Scales");

    private final Path path;
    private final RandomAccessFile file;
    private final long length;
    private final Map<String, Item> items = new LinkedHashMap<>();
    private final Set<Item> listed = new LinkedHashSet<>();
    private long position;
    private boolean cutOff;

    /** The file, a group or a channel. */
    static final class Item {
        final String path;
        /** Text or numbers; the first value given for each stands. */
        final Map<String, Object> properties = new HashMap<>();

        /** Null for text, and until it has data. */
        @Nullable
        TdmsType type;

        long values;
        private long valuesPerChunk;
        private long bytesPerChunk;
        private boolean hasData;

        Item(String path) {
            this.path = path;
        }
    }

    /** A channel's values in one segment: runs of {@code perChunk}, {@code stride} bytes apart within a run. */
    record Extent(
            TdmsType type, ByteOrder order, long start, long stride, long perChunk, long chunkBytes, long count) {}

    TdmsSegments(Path path) throws IOException {
        this.path = path;
        this.file = new RandomAccessFile(path.toFile(), "r");
        this.length = file.length();
    }

    Collection<Item> items() {
        return items.values();
    }

    boolean cutOff() {
        return cutOff;
    }

    String where() {
        return path + ", byte " + position;
    }

    /** Passes on the extents of the next segment; false at the end. */
    boolean next(BiConsumer<Item, Extent> extents) throws IOException {
        if (cutOff || position == length) {
            return false;
        }
        cutOff = length - position < LEAD_IN;
        ByteBuffer leadIn = cutOff ? ByteBuffer.allocate(LEAD_IN) : read(position, LEAD_IN, ByteOrder.LITTLE_ENDIAN);
        int tag = leadIn.getInt();
        int flags = leadIn.getInt();
        ByteOrder order = (flags & BIG_ENDIAN) == 0 ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
        long rest = leadIn.order(order).getLong(12);
        long metadata = leadIn.getLong(20);
        long available = length - position - LEAD_IN;
        if (tag != TAG || metadata < 0 || metadata > available) {
            cutOff = true;
            return false;
        }
        if ((flags & DAQMX) != 0) {
            throw daqmx();
        }
        cutOff = rest < 0 || rest > available;
        long end = position + LEAD_IN + (cutOff ? available : rest);
        long dataStart = position + LEAD_IN + metadata;
        try {
            if (metadata > MOST_METADATA_BYTES || dataStart > end) {
                throw damaged("its lengths are impossible");
            }
            if ((flags & HAS_METADATA) != 0) {
                readMetadata(read(position + LEAD_IN, (int) metadata, order), (flags & NEW_OBJECT_LIST) != 0);
            }
            if ((flags & HAS_DATA) != 0) {
                layOut(dataStart, end - dataStart, (flags & INTERLEAVED) != 0, order, extents);
            }
        } catch (BufferUnderflowException | ArithmeticException e) {
            throw damaged("its description of the channels is incomplete");
        }
        position = end;
        return true;
    }

    ByteBuffer read(long from, int count, ByteOrder order) throws IOException {
        byte[] bytes = new byte[count];
        file.seek(from);
        file.readFully(bytes);
        return ByteBuffer.wrap(bytes).order(order);
    }

    @Override
    public void close() throws IOException {
        file.close();
    }

    BadInputException daqmx() {
        return new BadInputException(
                path + ": it holds raw values with DAQmx scalers, which are not read; save it again as scaled data");
    }

    private void readMetadata(ByteBuffer metadata, boolean newList) {
        if (newList) {
            listed.clear();
        }
        for (long left = Integer.toUnsignedLong(metadata.getInt()); left > 0; left--) {
            Item item = items.computeIfAbsent(string(metadata), Item::new);
            if (items.size() > MOST_OBJECTS) {
                throw new BadInputException(
                        path + ": it has over " + MOST_OBJECTS + " groups and channels; export fewer");
            }
            listed.add(item);
            readIndex(metadata, item);
            for (long properties = Integer.toUnsignedLong(metadata.getInt()); properties > 0; properties--) {
                String name = string(metadata);
                Object value = property(metadata);
                if (KEPT_PROPERTIES.contains(name)) {
                    item.properties.putIfAbsent(name, value);
                }
            }
        }
    }

    private void readIndex(ByteBuffer metadata, Item item) {
        int index = metadata.getInt();
        item.hasData = index != NO_INDEX;
        if (DAQMX_INDEXES.contains(index)) {
            throw daqmx();
        }
        if (index != NO_INDEX && index != SAME_INDEX) {
            int code = metadata.getInt();
            int dimensions = metadata.getInt();
            TdmsType type = code == TdmsType.STRING ? null : type(code);
            item.type = type;
            item.valuesPerChunk = metadata.getLong();
            item.bytesPerChunk =
                    type == null ? metadata.getLong() : Math.multiplyExact(item.valuesPerChunk, type.bytes());
            if (dimensions != 1 || item.bytesPerChunk < 0) {
                throw damaged("a channel's size is impossible");
            }
        }
    }

    private Object property(ByteBuffer metadata) {
        int code = metadata.getInt();
        if (code == TdmsType.STRING) {
            return string(metadata);
        }
        TdmsType type = type(code);
        return type.read(ByteBuffer.wrap(bytes(metadata, type.bytes())).order(metadata.order()), 0);
    }

    /** Chunks repeat to fill the segment, and the last may be partial. Interleaved, each scan is like a chunk. */
    private void layOut(
            long start, long bytes, boolean interleaved, ByteOrder order, BiConsumer<Item, Extent> extents) {
        List<Item> present = listed.stream()
                .filter(item -> item.hasData && item.bytesPerChunk > 0)
                .toList();
        ToLongFunction<Item> size = item -> interleaved && item.type != null ? item.type.bytes() : item.bytesPerChunk;
        long chunkBytes = present.stream().mapToLong(size).reduce(0, Math::addExact);
        long offset = 0;
        for (Item item : present) {
            TdmsType type = item.type;
            if (type != null) {
                long perChunk = size.applyAsLong(item) / type.bytes();
                long count = bytes / chunkBytes * perChunk
                        + Math.min(perChunk, Math.max(0, bytes % chunkBytes - offset) / type.bytes());
                item.values += count;
                if (count > 0) {
                    extents.accept(
                            item,
                            perChunk == 1
                                    ? new Extent(type, order, start + offset, chunkBytes, count, 0, count)
                                    : new Extent(
                                            type, order, start + offset, type.bytes(), perChunk, chunkBytes, count));
                }
            }
            offset += size.applyAsLong(item);
        }
    }

    private TdmsType type(int code) {
        return TdmsType.of(code)
                .orElseThrow(() -> new BadInputException(where() + ": TDMS data type 0x" + Integer.toHexString(code)
                        + " is not read; save it again with ordinary numbers"));
    }

    private BadInputException damaged(String why) {
        return new BadInputException(where() + ": this TDMS segment is damaged, as " + why + "; copy the file again");
    }

    private static String string(ByteBuffer from) {
        return new String(bytes(from, from.getInt()), UTF_8);
    }

    private static byte[] bytes(ByteBuffer from, int count) {
        if (count < 0 || count > from.remaining()) {
            throw new BufferUnderflowException();
        }
        byte[] bytes = new byte[count];
        from.get(bytes);
        return bytes;
    }
}
