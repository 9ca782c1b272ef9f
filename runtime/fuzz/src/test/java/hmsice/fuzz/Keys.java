package hmsice.fuzz;

import hmsice.installer.vendor.VendorKey;
import java.io.IOException;
import java.util.Base64;

/** One throwaway key for all seeds, because making one takes a second. */
public final class Keys {
    private static VendorKey key;

    private Keys() {}

    public static synchronized VendorKey vendor() throws IOException {
        if (key == null) {
            key = VendorKey.throwaway("Fuzzing");
        }
        return key;
    }

    public static String privateKeyPem() throws IOException {
        String encoded = Base64.getMimeEncoder()
                .encodeToString(vendor().entry().getPrivateKey().getEncoded());
        return "-----BEGIN PRIVATE KEY-----\n" + encoded + "\n-----END PRIVATE KEY-----\n";
    }
}
