package hmsice.fuzz;

import hmsice.installer.vendor.VendorKey;
import java.io.IOException;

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
}
