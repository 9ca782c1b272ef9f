package hmsice.bridge.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import hmsice.api.BadInputException;
import hmsice.fuzz.Keys;
import hmsice.fuzz.Parts;
import hmsice.fuzz.Scratch;
import hmsice.fuzz.Target;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.security.GeneralSecurityException;
import java.util.List;

/** A request's path and query, and the server's certificate and key. */
public final class ServerTargets {
    private ServerTargets() {}

    public static List<Target> all() {
        return List.of(
                new Target(
                        "address",
                        Target.texts("api/features/ext%2Da+b?from=2027-01-31T14%3A05&name=%E8%88%B9+1&flag"),
                        ServerTargets::address),
                new Target("tls-key", scratch -> keys(), (input, scratch) -> {
                    byte[][] parts = Parts.split(input, 2);
                    try {
                        new Certificate(scratch.write("chain", parts[0]), scratch.write("key", parts[1]))
                                .keyStore(new char[] {'a'});
                    } catch (GeneralSecurityException e) {
                        throw new BadInputException("declared by the reader", e);
                    }
                }));
    }

    private static void address(byte[] input, Scratch scratch) {
        String[] sides = new String(input, UTF_8).split("\\?", 2);
        HttpServletRequest request = (HttpServletRequest) Proxy.newProxyInstance(
                ServerTargets.class.getClassLoader(),
                new Class<?>[] {HttpServletRequest.class},
                (proxy, method, arguments) ->
                        method.getName().equals("getRequestURI") ? "/" + sides[0] : sides[sides.length - 1]);
        Exchange exchange = new Exchange(request, null);
        Target.require(!exchange.levels().isEmpty() && !exchange.query().isEmpty(), "levels and parameters");
    }

    private static List<byte[]> keys() throws IOException {
        return List.of(Parts.join(Keys.vendor().certificatePem(), Keys.privateKeyPem()));
    }
}
