package hmsice.api.samples;

import static java.nio.charset.StandardCharsets.UTF_8;

import hmsice.api.bus.Codec;
import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The binary form of a {@link SampleBlock}, on the bus and in the store. docs/bus.md gives the layout. */
public final class SampleCodec implements Codec<SampleBlock> {
    private static final short MAGIC = 0x4842;
    private static final byte VERSION = 1;
    private static final double LOWEST_RATE_HZ = 1e-7;
    private static final double HIGHEST_RATE_HZ = 1e7;
    private static final double LONGEST_SPACING_MICROS = 1e15;
    private static final int FIXED_BYTES = 2 + 1 + 6 * 8 + 2 + 4;

    private static final int MOST_REMEMBERED = 256;

    private final Map<String, ChannelList> written = new ConcurrentHashMap<>();
    private final Map<String, ChannelList> read = new ConcurrentHashMap<>();

    @Override
    public byte[] encode(SampleBlock block) {
        byte[] instrument = block.instrument().getBytes(UTF_8);
        ChannelList list = written.get(block.instrument());
        if (list == null || !list.channels().equals(block.channels())) {
            list = remember(written, block.instrument(), ChannelList.of(block.channels()));
        }
        int count = block.channels().size();
        ByteBuffer out = ByteBuffer.allocate(
                FIXED_BYTES + 2 + instrument.length + list.bytes().length + count * block.scans() * Float.BYTES);
        out.putShort(MAGIC).put(VERSION);
        out.putLong(block.stream())
                .putLong(block.sequence())
                .putLong(block.firstScan())
                .putLong(block.startMicros());
        out.putDouble(block.spacingMicros()).putDouble(block.rateHz());
        out.putShort((short) count).putInt(block.scans());
        out.putShort((short) instrument.length).put(instrument);
        out.put(list.bytes());
        FloatBuffer values = out.asFloatBuffer();
        for (float[] channel : block.values()) {
            values.put(channel);
        }
        return out.array();
    }

    @Override
    public SampleBlock decode(byte[] payload) throws IOException {
        try {
            return read(ByteBuffer.wrap(payload));
        } catch (BufferUnderflowException | IllegalArgumentException e) {
            throw new IOException("a sample block is cut off or malformed", e);
        }
    }

    private SampleBlock read(ByteBuffer in) throws IOException {
        if (in.getShort() != MAGIC || in.get() != VERSION) {
            throw new IOException("not a sample block of version " + VERSION);
        }
        long stream = in.getLong();
        long sequence = in.getLong();
        long firstScan = in.getLong();
        long startMicros = in.getLong();
        double spacingMicros = in.getDouble();
        double rateHz = in.getDouble();
        int channelCount = Short.toUnsignedInt(in.getShort());
        int scans = in.getInt();
        String instrument = name(in);
        ChannelList list = read.get(instrument);
        if (list == null || !list.skip(in, channelCount)) {
            list = remember(read, instrument, ChannelList.read(in, channelCount));
        }
        if (scans < 1 || (long) scans * channelCount * Float.BYTES != in.remaining()) {
            throw new IOException("a sample block's length does not match its header");
        }
        // A spacing without end would put off for ever the moment when silence is noticed.
        if (!(rateHz >= LOWEST_RATE_HZ
                && rateHz <= HIGHEST_RATE_HZ
                && spacingMicros >= 0
                && spacingMicros <= LONGEST_SPACING_MICROS)) {
            throw new IOException("a sample block's rate or spacing is impossible");
        }
        float[][] values = new float[channelCount][scans];
        FloatBuffer floats = in.asFloatBuffer();
        for (float[] channel : values) {
            floats.get(channel);
        }
        return new SampleBlock(
                instrument, stream, sequence, firstScan, startMicros, spacingMicros, rateHz, list.channels(), values);
    }

    private static ChannelList remember(Map<String, ChannelList> lists, String instrument, ChannelList list) {
        if (lists.size() >= MOST_REMEMBERED) {
            lists.clear();
        }
        lists.put(instrument, list);
        return list;
    }

    static String name(ByteBuffer in) {
        byte[] bytes = new byte[Short.toUnsignedInt(in.getShort())];
        in.get(bytes);
        return new String(bytes, UTF_8);
    }
}
