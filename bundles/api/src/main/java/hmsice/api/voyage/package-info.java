/** The ship's present data and its track (2.2.2). */
@Export
@Version("1.0.0")
package hmsice.api.voyage;

import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
