/** Small types that every part of the product shares. */
@Export
@Version("1.1.0")
package hmsice.api;

import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
