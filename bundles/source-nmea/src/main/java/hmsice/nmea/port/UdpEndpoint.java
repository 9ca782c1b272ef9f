package hmsice.nmea.port;

import hmsice.api.ship.Settings;
import hmsice.nmea.sentence.Framing;
import hmsice.nmea.sentence.LineSplitter;
import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.NetworkInterface;
import java.net.SocketTimeoutException;
import java.net.StandardSocketOptions;
import java.net.UnknownHostException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Datagrams. Plain ones and those of IEC 61162-450 are read; what is sent is IEC 61162-450. */
final class UdpEndpoint extends Endpoint {
    private static final String HEADER = "UdPbC\0";
    private static final String OCTET = "(25[0-5]|2[0-4]\\d|1\\d\\d|[1-9]?\\d)";
    private static final Pattern IPV4 = Pattern.compile(OCTET + "(\\." + OCTET + "){3}");
    private static final int LINE_COUNT_CYCLE = 999;
    private static final int GROUP_CODE_CYCLE = 99;
    private static final int MULTICAST_HOPS = 64;

    private final InetAddress local;
    private final int port;
    private final @Nullable InetAddress group;
    private final @Nullable InetSocketAddress destination;
    private final List<InetAddress> senders;
    private final String systemId;

    UdpEndpoint(Settings settings, String systemId, boolean sends, boolean takesCommands) {
        this.systemId = systemId;
        local = address(settings, "listen", settings.text("listen", LOOPBACK));
        port = settings.integer("port", 1, HIGHEST_PORT);
        group = settings.has("group") ? address(settings, "group", settings.text("group")) : null;
        senders = settings.texts("senders").stream()
                .map(each -> address(settings, "senders", each))
                .toList();
        destination = sends
                ? new InetSocketAddress(
                        address(settings, "send_to", settings.text("send_to")),
                        settings.integer("send_port", 1, HIGHEST_PORT))
                : null;
        if (group != null && !group.isMulticastAddress()) {
            settings.problem("group", "not a multicast address; IEC 61162-450 uses 239.192.0.1 and up");
        }
        if (group != null && (!settings.has("listen") || local.isAnyLocalAddress())) {
            settings.problem("listen", "a group needs this computer's own address on that network");
        }
        if (takesCommands && senders.isEmpty() && (group != null || !local.isLoopbackAddress())) {
            settings.problem(
                    "senders", "missing; list the addresses that may acknowledge, or anyone on the network could");
        }
    }

    @Override
    public String describe() {
        return "udp " + (group == null ? local : group).getHostAddress() + ":" + port;
    }

    @Override
    public boolean isShared() {
        return true;
    }

    @Override
    Wire open() throws IOException {
        DatagramSocket socket = new DatagramSocket(null);
        try {
            // A group's port is shared with other listeners. Sharing any other would split its datagrams.
            socket.setReuseAddress(group != null);
            socket.bind(new InetSocketAddress(group == null ? local : group, port));
            socket.setSoTimeout(Wire.PATIENCE_MS);
            NetworkInterface network = NetworkInterface.getByInetAddress(local);
            if (network != null) {
                socket.setOption(StandardSocketOptions.IP_MULTICAST_IF, network);
                socket.setOption(StandardSocketOptions.IP_MULTICAST_TTL, MULTICAST_HOPS);
            }
            if (group != null) {
                if (network == null) {
                    throw new IOException("no network of this computer has the address " + local.getHostAddress());
                }
                socket.joinGroup(new InetSocketAddress(group, 0), network);
            }
            return new Open(socket);
        } catch (IOException e) {
            socket.close();
            throw e;
        }
    }

    /** Only digits are taken, so that reading the ship file never asks a name server. */
    private static InetAddress address(Settings settings, String key, String text) {
        try {
            if (IPV4.matcher(text).matches()) {
                return InetAddress.getByName(text);
            }
        } catch (UnknownHostException e) {
            throw new IllegalStateException(text + " needs no look-up", e);
        }
        settings.problem(key, "'" + text + "' is not an IPv4 address; write four numbers, such as 172.16.0.5");
        return InetAddress.getLoopbackAddress();
    }

    private final class Open implements Wire {
        private final DatagramSocket socket;
        private final byte[] buffer = new byte[65_536];
        private int lineCount;
        private int groupCode;

        Open(DatagramSocket socket) {
            this.socket = socket;
        }

        @Override
        public List<String> read() throws IOException {
            DatagramPacket packet = new DatagramPacket(buffer, buffer.length);
            try {
                socket.receive(packet);
            } catch (SocketTimeoutException e) {
                return List.of();
            }
            if (!senders.isEmpty() && !senders.contains(packet.getAddress())) {
                return List.of();
            }
            LineSplitter splitter = new LineSplitter();
            List<String> lines = new ArrayList<>(splitter.add(buffer, packet.getLength()));
            lines.add(splitter.rest());
            return lines;
        }

        /** The sentences of one message travel in one datagram, tied by a TAG group. */
        @Override
        public void write(List<String> message) throws IOException {
            if (message.size() > 1) {
                groupCode = groupCode % GROUP_CODE_CYCLE + 1;
            }
            List<String> lines = new ArrayList<>();
            for (String sentence : message) {
                lineCount = lineCount % LINE_COUNT_CYCLE + 1;
                String tie =
                        message.size() > 1 ? "g:%s-%s-%s,".formatted(lines.size() + 1, message.size(), groupCode) : "";
                lines.add((lines.isEmpty() ? HEADER : "")
                        + Framing.tagBlock(tie + "s:" + systemId + ",n:" + lineCount)
                        + sentence);
            }
            byte[] bytes = Wire.bytes(lines);
            socket.send(new DatagramPacket(bytes, bytes.length, destination));
        }

        @Override
        public void close() {
            socket.close();
        }
    }
}
