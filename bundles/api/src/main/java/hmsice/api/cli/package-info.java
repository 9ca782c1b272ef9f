/** How any bundle adds a command. */
@Export
@Version("1.0.0")
package hmsice.api.cli;

import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
