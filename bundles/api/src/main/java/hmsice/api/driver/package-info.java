/** What a sensor family implements. */
@Export
@Version("1.1.0")
package hmsice.api.driver;

import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
