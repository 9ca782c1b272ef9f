package hmsice.bus;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** A login to a broker. Those of the embedded one are made anew at each start. */
record Credentials(String username, String password) {
    private static final SecureRandom RANDOM = new SecureRandom();
    private static final int PASSWORD_BYTES = 16;

    static Credentials random(String username) {
        byte[] bytes = new byte[PASSWORD_BYTES];
        RANDOM.nextBytes(bytes);
        return new Credentials(username, HexFormat.of().formatHex(bytes));
    }

    boolean match(@Nullable String name, @Nullable String secret) {
        return username.equals(name)
                && secret != null
                && MessageDigest.isEqual(password.getBytes(UTF_8), secret.getBytes(UTF_8));
    }

    @Override
    public String toString() {
        return username;
    }
}
