/** Reading a ship's record: journal, samples and statistics. */
@Export
@Version("1.1.0")
package hmsice.api.archive;

import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
