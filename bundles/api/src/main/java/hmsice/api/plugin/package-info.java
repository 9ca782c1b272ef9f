/** What notations implement, and how the platform keeps a faulty plug-in from doing harm. */
@Export
@Version("1.0.0")
package hmsice.api.plugin;

import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
