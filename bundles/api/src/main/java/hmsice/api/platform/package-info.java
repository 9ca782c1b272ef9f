/** The running system and its home folder. */
@Export
@Version("1.1.0")
package hmsice.api.platform;

import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
