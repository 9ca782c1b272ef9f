/** Samples as they travel on the bus. */
@Export
@Version("1.1.0")
package hmsice.api.samples;

import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
