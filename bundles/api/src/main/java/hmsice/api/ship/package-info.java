/** The ship as its ship file describes it. */
@Export
@Version("1.1.0")
package hmsice.api.ship;

import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
