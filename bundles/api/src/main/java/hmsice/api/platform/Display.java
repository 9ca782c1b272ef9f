package hmsice.api.platform;

import java.net.URI;
import org.osgi.annotation.versioning.ProviderType;

/** Registered once the bridge view answers. */
@ProviderType
public interface Display {
    URI address();
}
