package hmsice.installer.control;

import static java.nio.charset.StandardCharsets.UTF_8;

import hmsice.fuzz.Keys;
import hmsice.fuzz.Parts;
import hmsice.fuzz.Scratch;
import hmsice.fuzz.Target;
import hmsice.installer.trust.Descriptor;
import hmsice.installer.trust.FeatureFile;
import hmsice.installer.trust.Licence;
import hmsice.installer.trust.Refusal;
import hmsice.installer.trust.Trust;
import hmsice.installer.vendor.Packer;
import hmsice.installer.vendor.VendorKey;
import java.io.IOException;
import java.net.StandardProtocolFamily;
import java.nio.ByteBuffer;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.security.PublicKey;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;

/** Features, licences, certificates and the control socket. A signed input begins with the certificate to trust. */
public final class InstallerTargets {
    private static final String DESCRIPTOR = """
            {"format":1,"id":"ext-a","version":"1.2.3.b","kind":"notation","title":{"en":"A","zh":"甲"},"notation":"A","bundles":["ext-a"]}""";
    /** What a socket holds before anyone reads it. */
    private static final int MOST_UNREAD_BYTES = 32_768;

    private InstallerTargets() {}

    public static List<Target> all() {
        return List.of(
                new Target(
                        "descriptor",
                        Refusal.class,
                        Target.texts(DESCRIPTOR),
                        (input, scratch) ->
                                Target.require(Descriptor.parse(input).number().getMajor() >= 0, "a version")),
                new Target("feature", Refusal.class, scratch -> features(), (input, scratch) -> {
                    byte[][] parts = Parts.split(input, 2);
                    Path file = scratch.write("a.feature", Parts.zipped(parts[1]));
                    FeatureFile.peek(file);
                    FeatureFile.verify(file, trusted(parts[0], scratch));
                }),
                new Target("licence", Refusal.class, scratch -> licences(), (input, scratch) -> {
                    byte[][] parts = Parts.split(input, 2);
                    Licence licence = Licence.verify(parts[1], trusted(parts[0], scratch));
                    Target.require(
                            licence.imo() == 9_999_993 && licence.names("Turn"), "only the terms that were signed");
                }),
                new Target(
                        "control",
                        IOException.class,
                        Target.texts("{\"format\":1,\"name\":\"features\",\"failure\":null}\n{}"),
                        InstallerTargets::control));
    }

    private static List<PublicKey> trusted(byte[] certificate, Scratch scratch) throws IOException {
        scratch.write("trust/vendor.pem", certificate);
        return new Trust(List.of(scratch.folder().resolve("trust"))).keys();
    }

    private static List<byte[]> features() throws IOException, Refusal {
        VendorKey key = Keys.vendor();
        byte[] signed = Packer.sign(
                new FeatureFile(Descriptor.parse(DESCRIPTOR.getBytes(UTF_8)), Map.of("ext-a", new byte[8])), key);
        return List.of(
                Parts.join(key.certificatePem(), signed), Parts.join(key.certificatePem(), Parts.unzipped(signed)));
    }

    private static List<byte[]> licences() throws IOException {
        VendorKey key = Keys.vendor();
        byte[] licence = key.issue(new Licence(9_999_993, List.of("Turn"), LocalDate.of(2030, 1, 31)));
        return List.of(
                Parts.join(key.certificatePem(), licence),
                Parts.join(key.certificatePem(), new String(licence, UTF_8).getBytes(StandardCharsets.UTF_16)));
    }

    private static void control(byte[] input, Scratch scratch) throws IOException {
        Path folder = scratch.emptied("control");
        try (ServerSocketChannel server = ServerSocketChannel.open(StandardProtocolFamily.UNIX);
                SocketChannel client = SocketChannel.open(StandardProtocolFamily.UNIX)) {
            ControlSocket.reach(
                    folder, address -> client.connect(server.bind(address).getLocalAddress()));
            client.write(ByteBuffer.wrap(input, 0, Math.min(input.length, MOST_UNREAD_BYTES)));
            client.shutdownOutput();
            try (SocketChannel accepted = server.accept()) {
                ControlSocket.read(accepted);
            }
        }
    }
}
