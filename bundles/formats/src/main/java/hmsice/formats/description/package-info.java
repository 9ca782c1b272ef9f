/** Descriptions of the product to which every bundle adds its part. */
@Export
@Version("1.0.0")
package hmsice.formats.description;

import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
