package hmsice.bridge.server;

import hmsice.api.ship.Settings;
import hmsice.api.ship.Ship;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The {@code web} section of the ship file.
 *
 * @param names host names that browsers may use; addresses and {@code localhost} always work
 * @param certificate the ship's own; with TLS and none, one is made
 */
record WebSettings(
        InetAddress listen,
        boolean tls,
        List<String> names,
        @Nullable Certificate certificate) {
    private static final Pattern ADDRESS = Pattern.compile(
            "((25[0-5]|2[0-4]\\d|1?\\d?\\d)\\.){3}(25[0-5]|2[0-4]\\d|1?\\d?\\d)|\\[?[0-9a-fA-F]*:[0-9a-fA-F:.]+]?");
    private static final Pattern NAME = Pattern.compile("[a-z]([a-z0-9.-]{0,251}[a-z0-9])?");

    static WebSettings of(Ship ship) {
        return of(ship.section("web"));
    }

    static WebSettings of(Settings web) {
        InetAddress listen = listen(web);
        boolean own = web.has("certificate");
        own |= web.has("private_key");
        boolean tls = web.flag("tls", own || !listen.isLoopbackAddress());
        if (!tls && !listen.isLoopbackAddress()) {
            web.problem(
                    "tls",
                    "the ship's network is served only with TLS; remove this line, and a certificate is made for you");
        }
        List<String> names = web.texts("names").stream()
                .map(name -> name.toLowerCase(Locale.ROOT))
                .toList();
        names.stream()
                .filter(name -> !NAME.matcher(name).matches() && !isAddress(name))
                .forEach(name ->
                        web.problem("names", "'" + name + "' is not a host name; write it with no scheme or port"));
        Certificate certificate = own ? new Certificate(web.path("certificate"), web.path("private_key")) : null;
        web.verify();
        return new WebSettings(listen, tls, names, certificate);
    }

    private static InetAddress listen(Settings web) {
        String text = web.text("listen", "127.0.0.1");
        try {
            // Only an address is accepted, so this looks nothing up.
            if (isAddress(text)) {
                return InetAddress.getByName(text);
            }
        } catch (UnknownHostException e) {
            // Reported below, like any other text.
        }
        if (!text.equalsIgnoreCase("localhost")) {
            web.problem("listen", "'" + text + "' is not an IP address; use one of this machine's, or 0.0.0.0 for all");
        }
        return InetAddress.getLoopbackAddress();
    }

    static boolean isAddress(String host) {
        return ADDRESS.matcher(host).matches();
    }

    /** DNS rebinding needs a name that its attacker controls, so any address and our own names are safe. */
    boolean answersTo(String host) {
        String name = host.toLowerCase(Locale.ROOT);
        return isAddress(name) || name.equals("localhost") || names.contains(name);
    }
}
