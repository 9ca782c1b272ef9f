/** Reads ship.yaml and points.csv. */
@Export
@Version("1.0.0")
package hmsice.formats.ship;

import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
