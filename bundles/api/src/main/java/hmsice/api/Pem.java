package hmsice.api;

import java.io.ByteArrayInputStream;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.PrivateKey;
import java.security.PublicKey;
import java.security.Signature;
import java.security.cert.Certificate;
import java.security.cert.CertificateException;
import java.security.cert.CertificateFactory;
import java.security.spec.PKCS8EncodedKeySpec;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.regex.Pattern;

/** The text of a PEM file. A refusal is a {@link BadInputException} that names the file and never quotes it. */
public final class Pem {
    private final Path file;
    private final String text;

    public Pem(Path file, String text) {
        this.file = file;
        this.text = text;
    }

    /** At least one. */
    public List<Certificate> certificates() {
        List<Certificate> certificates = new ArrayList<>();
        try {
            for (byte[] block : blocks("CERTIFICATE")) {
                certificates.add(
                        CertificateFactory.getInstance("X.509").generateCertificate(new ByteArrayInputStream(block)));
            }
        } catch (CertificateException | IllegalArgumentException e) {
            throw new BadInputException(file + " holds a damaged certificate; copy it again", e);
        }
        if (certificates.isEmpty()) {
            throw new BadInputException(
                    file + " holds no certificate in PEM form, beginning -----BEGIN CERTIFICATE-----");
        }
        return certificates;
    }

    /** The private key that belongs to a certificate. */
    public PrivateKey keyOf(Certificate certificate) {
        PublicKey certified = certificate.getPublicKey();
        try {
            for (byte[] block : blocks("PRIVATE KEY")) {
                PrivateKey key = KeyFactory.getInstance(certified.getAlgorithm())
                        .generatePrivate(new PKCS8EncodedKeySpec(block));
                requirePair(key, certified);
                return key;
            }
        } catch (GeneralSecurityException | IllegalArgumentException e) {
            throw new BadInputException(file + " is damaged, or is not the key of the first certificate", e);
        }
        throw new BadInputException(file + " holds no unencrypted PKCS #8 key, beginning -----BEGIN PRIVATE KEY-----;"
                + " convert it with: openssl pkcs8 -topk8 -nocrypt -in OLD -out NEW");
    }

    private static void requirePair(PrivateKey key, PublicKey certified) throws GeneralSecurityException {
        Signature signature = Signature.getInstance(
                switch (key.getAlgorithm()) {
                    case "RSA" -> "SHA256withRSA";
                    case "EC" -> "SHA256withECDSA";
                    default -> key.getAlgorithm();
                });
        signature.initSign(key);
        signature.update((byte) 0);
        byte[] signed = signature.sign();
        signature.initVerify(certified);
        signature.update((byte) 0);
        if (!signature.verify(signed)) {
            throw new GeneralSecurityException("not a pair");
        }
    }

    private List<byte[]> blocks(String label) {
        return Pattern.compile("-----BEGIN " + label + "-----([^-]*+)-----END")
                .matcher(text)
                .results()
                .map(block -> Base64.getMimeDecoder().decode(block.group(1)))
                .toList();
    }
}
