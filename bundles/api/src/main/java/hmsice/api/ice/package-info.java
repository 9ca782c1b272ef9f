/** The ice at the ship, ahead of it and on a chart, in WMO terms (2.2.1). */
@Export
@Version("1.0.0")
package hmsice.api.ice;

import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
