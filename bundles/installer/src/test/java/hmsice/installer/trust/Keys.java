package hmsice.installer.trust;

import hmsice.installer.vendor.VendorKey;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.security.PublicKey;
import java.util.List;

/** Two keys for all tests, because making one starts keytool. */
final class Keys {
    static final VendorKey VENDOR = make("Vendor");
    static final VendorKey STRANGER = make("Stranger, \"Ltd\"");
    static final List<PublicKey> TRUSTED =
            List.of(VENDOR.entry().getCertificate().getPublicKey());

    private Keys() {}

    private static VendorKey make(String name) {
        try {
            return VendorKey.throwaway(name);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
