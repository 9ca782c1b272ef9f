package hmsice.store;

import hmsice.api.samples.Channel;
import hmsice.api.samples.Quantity;
import hmsice.api.samples.SampleBlock;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** A block as it is stored: its header, its channels' names and lengths, then each channel packed on its own. */
final class PackedBlock {
    private static final int HEADER_BYTES = 6 * Long.BYTES + 2 * Integer.BYTES;
    private static final int CHANNEL_BYTES = 16;

    /** Far above any block that is written. A constant channel takes five bytes, so its length is no guide. */
    private static final int MOST_SAMPLES = 1 << 23;

    /** A quantity is stored as its place here. */
    private static final List<Quantity> QUANTITIES =
            List.of(Quantity.OTHER, Quantity.MICROSTRAIN, Quantity.CELSIUS, Quantity.MEGAPASCAL);

    private PackedBlock() {}

    static byte[] pack(SampleBlock block) {
        int count = block.channels().size();
        ByteBuffer out = ByteBuffer.allocate(HEADER_BYTES
                + Names.mostBytes(block.instrument())
                + block.channels().stream()
                        .mapToInt(each -> Names.mostBytes(each.name()))
                        .sum()
                + count * (CHANNEL_BYTES + block.scans() * ChannelPacking.MOST_BYTES_A_SAMPLE));
        Names.put(out, block.instrument());
        out.putLong(block.stream())
                .putLong(block.sequence())
                .putLong(block.firstScan())
                .putLong(block.startMicros());
        out.putDouble(block.spacingMicros())
                .putDouble(block.rateHz())
                .putInt(block.scans())
                .putInt(count);
        for (Channel channel : block.channels()) {
            Names.put(out.put((byte) Math.max(0, QUANTITIES.indexOf(channel.quantity()))), channel.name());
        }
        int lengths = out.position();
        out.position(lengths + count * Integer.BYTES);
        for (int i = 0; i < count; i++) {
            int start = out.position();
            ChannelPacking.write(out, block.channels().get(i).quantity(), block.values()[i]);
            out.putInt(lengths + i * Integer.BYTES, out.position() - start);
        }
        return Checked.seal(out.array(), out.position());
    }

    /** Unpacks only the wanted channels; empty if it has none of them. */
    static Optional<SampleBlock> unpack(byte[] packed, Predicate<String> wanted) throws Checked.Mismatch {
        return Checked.read(packed, in -> unpack(in, wanted));
    }

    private static Optional<SampleBlock> unpack(ByteBuffer in, Predicate<String> wanted) {
        String instrument = Names.get(in);
        long stream = in.getLong();
        long sequence = in.getLong();
        long firstScan = in.getLong();
        long startMicros = in.getLong();
        double spacingMicros = in.getDouble();
        double rateHz = in.getDouble();
        int scans = in.getInt();
        int count = in.getInt();
        if (scans < 1 || count < 1 || count > in.remaining() / Integer.BYTES || (long) scans * count > MOST_SAMPLES) {
            throw new IllegalArgumentException("impossible counts");
        }
        Channel[] all = new Channel[count];
        for (int i = 0; i < all.length; i++) {
            Quantity quantity = QUANTITIES.get(in.get());
            all[i] = new Channel(Names.get(in), quantity);
        }
        List<Channel> channels = new ArrayList<>();
        List<float[]> values = new ArrayList<>();
        int start = in.position() + all.length * Integer.BYTES;
        for (Channel channel : all) {
            int length = in.getInt();
            if (wanted.test(channel.name())) {
                channels.add(channel);
                values.add(ChannelPacking.read(in.slice(start, length), scans));
            }
            start += length;
        }
        return channels.isEmpty()
                ? Optional.empty()
                : Optional.of(new SampleBlock(
                        instrument,
                        stream,
                        sequence,
                        firstScan,
                        startMicros,
                        spacingMicros,
                        rateHz,
                        channels,
                        values.toArray(float[][]::new)));
    }
}
