package hmsice.api.samples;

import static java.nio.charset.StandardCharsets.UTF_8;

import hmsice.api.bus.Codec;
import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.List;

/** The binary form of a {@link SampleBlock}, on the bus and in the store. docs/bus.md gives the layout. */
public final class SampleCodec implements Codec<SampleBlock> {
    private static final short MAGIC = 0x4842;
    private static final byte VERSION = 1;
    private static final int FIXED_BYTES = 2 + 1 + 6 * 8 + 2 + 4;

    @Override
    public byte[] encode(SampleBlock block) {
        byte[] instrument = block.instrument().getBytes(UTF_8);
        List<byte[]> names = block.channels().stream()
                .map(channel -> channel.name().getBytes(UTF_8))
                .toList();
        int nameBytes = 2
                + instrument.length
                + names.stream().mapToInt(name -> 3 + name.length).sum();
        ByteBuffer out = ByteBuffer.allocate(FIXED_BYTES + nameBytes + names.size() * block.scans() * Float.BYTES);
        out.putShort(MAGIC).put(VERSION);
        out.putLong(block.stream())
                .putLong(block.sequence())
                .putLong(block.firstScan())
                .putLong(block.startMicros());
        out.putDouble(block.spacingMicros()).putDouble(block.rateHz());
        out.putShort((short) names.size()).putInt(block.scans());
        out.putShort((short) instrument.length).put(instrument);
        for (int i = 0; i < names.size(); i++) {
            out.put(block.channels().get(i).quantity().wireCode());
            out.putShort((short) names.get(i).length).put(names.get(i));
        }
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

    private static SampleBlock read(ByteBuffer in) throws IOException {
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
        List<Channel> channels = new ArrayList<>();
        for (int i = 0; i < channelCount; i++) {
            Quantity quantity = Quantity.ofWireCode(in.get());
            channels.add(new Channel(name(in), quantity));
        }
        if (scans < 1 || (long) scans * channelCount * Float.BYTES != in.remaining()) {
            throw new IOException("a sample block's length does not match its header");
        }
        float[][] values = new float[channelCount][scans];
        FloatBuffer floats = in.asFloatBuffer();
        for (float[] channel : values) {
            floats.get(channel);
        }
        return new SampleBlock(
                instrument, stream, sequence, firstScan, startMicros, spacingMicros, rateHz, channels, values);
    }

    private static String name(ByteBuffer in) {
        byte[] bytes = new byte[Short.toUnsignedInt(in.getShort())];
        in.get(bytes);
        return new String(bytes, UTF_8);
    }
}
