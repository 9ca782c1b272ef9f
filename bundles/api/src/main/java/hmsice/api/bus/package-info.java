/** The internal MQTT bus. */
@Export
@Version("1.1.0")
package hmsice.api.bus;

import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
