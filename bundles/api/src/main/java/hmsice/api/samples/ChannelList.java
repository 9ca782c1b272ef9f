package hmsice.api.samples;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;

/** An instrument's channels beside their form in a block. They seldom change, and are half of a short block. */
record ChannelList(List<Channel> channels, byte[] bytes) {
    static ChannelList of(List<Channel> channels) {
        List<byte[]> names =
                channels.stream().map(channel -> channel.name().getBytes(UTF_8)).toList();
        ByteBuffer out = ByteBuffer.allocate(
                names.stream().mapToInt(name -> 3 + name.length).sum());
        for (int i = 0; i < names.size(); i++) {
            out.put(channels.get(i).quantity().wireCode());
            out.putShort((short) names.get(i).length).put(names.get(i));
        }
        return new ChannelList(List.copyOf(channels), out.array());
    }

    static ChannelList read(ByteBuffer in, int count) {
        int start = in.position();
        List<Channel> channels = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            Quantity quantity = Quantity.ofWireCode(in.get());
            channels.add(new Channel(SampleCodec.name(in), quantity));
        }
        byte[] bytes = new byte[in.position() - start];
        in.get(start, bytes);
        return new ChannelList(List.copyOf(channels), bytes);
    }

    /** Passes over this list, if it is what comes next. */
    boolean skip(ByteBuffer in, int count) {
        boolean next = count == channels.size()
                && bytes.length <= in.remaining()
                && in.slice(in.position(), bytes.length).equals(ByteBuffer.wrap(bytes));
        if (next) {
            in.position(in.position() + bytes.length);
        }
        return next;
    }
}
