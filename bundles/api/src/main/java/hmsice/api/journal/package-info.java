/** The ship's record of what happened. */
@Export
@Version("1.0.0")
package hmsice.api.journal;

import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
