package hmsice.bridge.accounts;

import static java.nio.charset.StandardCharsets.UTF_8;

import hmsice.api.BadInputException;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.text.Normalizer;
import java.util.HexFormat;
import java.util.Objects;
import javax.crypto.SecretKeyFactory;
import javax.crypto.spec.PBEKeySpec;

/** A salted slow hash. It carries its parameters, so a later release can raise them and still check old ones. */
record PasswordHash(String algorithm, int iterations, String salt, String hash) {
    private static final String ALGORITHM = "PBKDF2WithHmacSHA256";
    private static final int MOST_ITERATIONS = 60_000_000;

    /** The whole-product tests lower it: without Java's optimising compiler, each hash takes seconds. */
    private static final int ITERATIONS = Integer.getInteger("hmsice.testHashIterations", 600_000);

    private static final int BITS = 256;
    private static final int SHORTEST = 10;
    private static final int LONGEST = 256;

    /** Matches no password, and takes as long to say so as a real hash. */
    static final PasswordHash NOBODY = new PasswordHash(ALGORITHM, ITERATIONS, Secrets.token(), "");

    /** A damaged file must fail as it is read, and not at each attempt to sign in. */
    PasswordHash {
        Objects.requireNonNull(hash, "hash");
        if (!algorithm.matches("PBKDF2WithHmacSHA(256|384|512)")
                || salt.isEmpty()
                || iterations < 1
                || iterations > MOST_ITERATIONS) {
            throw new IllegalArgumentException("not a password hash");
        }
    }

    static PasswordHash of(String password) {
        int length = password.codePointCount(0, password.length());
        if (length < SHORTEST || length > LONGEST) {
            throw new BadInputException("A password needs " + SHORTEST + " to " + LONGEST + " characters.");
        }
        PasswordHash salted = new PasswordHash(ALGORITHM, ITERATIONS, Secrets.token(), "");
        return new PasswordHash(ALGORITHM, ITERATIONS, salted.salt, salted.derive(password));
    }

    boolean matches(String password) {
        return MessageDigest.isEqual(derive(password).getBytes(UTF_8), hash.getBytes(UTF_8));
    }

    private String derive(String password) {
        // A Chinese keyboard may type full-width letters and digits for the same keys.
        char[] typed = Normalizer.normalize(password, Normalizer.Form.NFKC).toCharArray();
        try {
            return HexFormat.of()
                    .formatHex(SecretKeyFactory.getInstance(algorithm)
                            .generateSecret(new PBEKeySpec(typed, salt.getBytes(UTF_8), iterations, BITS))
                            .getEncoded());
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("this Java has no " + algorithm, e);
        }
    }
}
