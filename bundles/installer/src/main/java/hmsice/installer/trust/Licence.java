package hmsice.installer.trust;

import static java.nio.charset.StandardCharsets.UTF_8;

import hmsice.api.Json;
import java.io.IOException;
import java.security.GeneralSecurityException;
import java.security.PrivateKey;
import java.security.PublicKey;
import java.security.Signature;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The notations that one ship may run. The signature covers the terms and not their spelling, so the file survives
 * being mailed and saved again.
 *
 * @param expires the last day it is valid, in UTC; null for never
 */
public record Licence(
        int imo, List<String> notations, @Nullable LocalDate expires) {
    public static final String SUFFIX = ".licence";
    public static final int MAX_BYTES = 64 * 1024;
    private static final int FORMAT = 1;
    private static final String ALGORITHM = "SHA256withECDSA";

    private record Signed(int format, @Nullable Licence licence, byte @Nullable [] signature) {}

    public static Licence verify(byte[] content, List<PublicKey> trusted) throws Refusal {
        Signed file;
        try {
            file = Json.read(MailedText.decode(content, MAX_BYTES).getBytes(UTF_8), Signed.class);
        } catch (IOException e) {
            throw notALicence().because(e);
        }
        if (file.format() > FORMAT) {
            throw new Refusal(
                    "a licence of format %d, which needs a later release", "许可证格式为 %d，需要更新的版本", file.format());
        }
        Licence licence = file.licence();
        byte[] signature = file.signature();
        if (file.format() != FORMAT || licence == null || licence.notations() == null) {
            throw notALicence();
        }
        if (signature == null || trusted.stream().noneMatch(key -> licence.isSignedBy(key, signature))) {
            throw new Refusal(
                    "the licence was altered, or not signed by a key that this system trusts; ask the vendor for it",
                    "许可证已被改动，或签名密钥不受本系统信任；请向供应商索取");
        }
        return licence;
    }

    public byte[] sign(PrivateKey key) throws GeneralSecurityException {
        Signature signer = Signature.getInstance(ALGORITHM);
        signer.initSign(key);
        signer.update(terms());
        return (Json.tree(new Signed(FORMAT, this, signer.sign())).toPrettyString() + "\n").getBytes(UTF_8);
    }

    /** Letter case, spaces and hyphens do not tell notations apart. */
    public boolean names(String notation) {
        return notations.stream().anyMatch(named -> letters(named).equalsIgnoreCase(letters(notation)));
    }

    /** The first moment it is no longer valid. */
    public Instant end() {
        return expires == null
                ? Instant.MAX
                : expires.atStartOfDay(ZoneOffset.UTC).toInstant().plus(Duration.ofDays(1));
    }

    private boolean isSignedBy(PublicKey key, byte[] signature) {
        try {
            Signature verifier = Signature.getInstance(ALGORITHM);
            verifier.initVerify(key);
            verifier.update(terms());
            return verifier.verify(signature);
        } catch (GeneralSecurityException wrongKindOfKeyOrSignature) {
            return false;
        }
    }

    private byte[] terms() {
        return Json.bytes(List.of("HMS-ICE licence", FORMAT, imo, notations, Objects.toString(expires, "never")));
    }

    private static String letters(String notation) {
        return notation.replaceAll("[\\s_-]", "");
    }

    private static Refusal notALicence() {
        return new Refusal("not a licence; use the vendor's .licence file", "不是许可证；请使用供应商的 .licence 文件");
    }
}
