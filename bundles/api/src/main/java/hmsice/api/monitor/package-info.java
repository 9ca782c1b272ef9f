/** What the base publishes, and what the crew can ask of it. */
@Export
@Version("1.0.0")
package hmsice.api.monitor;

import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
