package hmsice.bridge.accounts;

import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Random values that nobody can guess. */
public final class Secrets {
    private static final SecureRandom RANDOM = new SecureRandom();
    private static final int TOKEN_BYTES = 32;
    private static final int ID_BYTES = 4;
    /** Without the letters and digits that are mistaken for one another. */
    private static final String READABLE = "abcdefghjkmnpqrstuvwxyz23456789";

    private Secrets() {}

    public static String token() {
        return hex(TOKEN_BYTES);
    }

    /** Short enough to type; it tells things apart and protects nothing. */
    static String id() {
        return hex(ID_BYTES);
    }

    /** Four groups of four, which is 79 bits. */
    static String password() {
        return Stream.generate(() -> RANDOM.ints(4, 0, READABLE.length())
                        .mapToObj(at -> READABLE.substring(at, at + 1))
                        .collect(Collectors.joining()))
                .limit(4)
                .collect(Collectors.joining("-"));
    }

    private static String hex(int bytes) {
        byte[] random = new byte[bytes];
        RANDOM.nextBytes(random);
        return HexFormat.of().formatHex(random);
    }
}
