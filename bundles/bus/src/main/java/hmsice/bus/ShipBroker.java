package hmsice.bus;

import hmsice.api.bus.Topic;
import hmsice.api.ship.Settings;
import java.io.IOException;
import java.io.InputStream;
import java.net.Socket;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import javax.net.SocketFactory;
import javax.net.ssl.SSLContext;
import org.jspecify.annotations.Nullable;

/**
 * The broker that {@code bus.broker} names. Its files are read for each connection, so a new password or certificate
 * needs no restart.
 *
 * @param username empty for none
 * @param prefix stands before every topic; empty, or ending in a slash
 * @param streams whether the main system publishes its sample blocks there too
 */
record ShipBroker(
        String host,
        int port,
        @Nullable Tls tls,
        String username,
        @Nullable Path passwordFile,
        String prefix,
        boolean streams) {
    private static final int PLAIN_PORT = 1883;
    private static final int TLS_PORT = 8883;
    private static final Pattern LOOPBACK =
            Pattern.compile("(?i)localhost|127(\\.(25[0-5]|2[0-4]\\d|1?\\d?\\d)){3}|\\[::1]");
    private static final Pattern PREFIX = Pattern.compile("([\\w.-]{1,64}/){0,8}");

    /** Notes every mistake in the settings, and quotes nothing that could be a password. */
    static ShipBroker read(Settings settings) {
        Optional<URI> url = url(settings);
        boolean secure =
                url.map(each -> each.getScheme().equalsIgnoreCase("mqtts")).orElse(true);
        String prefix = settings.text("topic_prefix", "").replaceFirst("(?<=[^/])$", "/");
        if (!PREFIX.matcher(prefix).matches()) {
            settings.problem("topic_prefix", "use letters, digits, - _ and . in up to 8 levels, such as ships/aurora");
        }
        ShipBroker broker = new ShipBroker(
                url.map(URI::getHost).orElse("localhost"),
                url.map(URI::getPort).filter(port -> port > 0).orElse(secure ? TLS_PORT : PLAIN_PORT),
                Tls.read(settings, secure),
                settings.text("username", ""),
                settings.has("password_file") ? settings.path("password_file") : null,
                prefix,
                settings.flag("streams", true));
        broker.checkLogin(settings);
        return broker;
    }

    private static Optional<URI> url(Settings settings) {
        String text = settings.text("url");
        if (text.contains("@")) {
            settings.problem("url", "a login does not belong in it; use username and password_file");
            return Optional.empty();
        }
        try {
            URI url = new URI(text);
            if (text.matches("(?i)mqtts?://[^/?#]+/?")
                    && url.getHost() != null
                    && url.getPort() != 0
                    && url.getPort() <= 65_535) {
                return Optional.of(url);
            }
        } catch (URISyntaxException e) {
            // Told below, with every other wrong form.
        }
        settings.problem(
                "url",
                "write mqtts://HOST:PORT, or mqtt://HOST:PORT for no TLS; a host name has letters, digits, - and .");
        return Optional.empty();
    }

    private void checkLogin(Settings settings) {
        if (settings.keys().contains("password") && settings.has("password")) {
            settings.problem("password", "the ship file is no place for it; put it in a file, named by password_file");
        }
        if (passwordFile != null && username.isEmpty()) {
            settings.problem("username", "missing, though there is a password_file; add it");
        }
        if (!settings.flag("allow_clear_text", false)
                && tls == null
                && !username.isEmpty()
                && !LOOPBACK.matcher(host).matches()) {
            settings.problem(
                    "url",
                    "the login would cross the network in clear text; use mqtts://, or accept that with"
                            + " allow_clear_text: true");
        }
        try {
            login();
        } catch (BadFile e) {
            settings.problem(e.key(), e.why());
        }
    }

    String url() {
        return (tls == null ? "mqtt://" : "mqtts://") + address();
    }

    String address() {
        return host + ":" + port;
    }

    /** What stands before {@code state/}, {@code node/} and the rest on this broker. */
    String root() {
        return prefix + Topic.ROOT;
    }

    @Nullable
    Credentials login() throws BadFile {
        if (passwordFile == null) {
            return username.isEmpty() ? null : new Credentials(username, "");
        }
        List<String> lines = BadFile.text("password_file", passwordFile)
                .lines()
                .filter(line -> !line.isBlank())
                .toList();
        if (lines.size() != 1) {
            throw new BadFile("password_file", passwordFile + " must hold the password alone, on one line");
        }
        return new Credentials(username, lines.get(0));
    }

    SocketFactory sockets(Runnable ignored) throws BadFile {
        SSLContext context = tls == null ? null : tls.context();
        return new UndelayedSockets(() -> new PahoSocket() {
            @Override
            Socket secure(Socket connected) throws IOException {
                return context == null ? connected : Tls.shakeHands(context, connected, host);
            }

            @Override
            InputStream screen(InputStream packets) {
                return new PacketScreen(packets, ignored);
            }
        });
    }
}
