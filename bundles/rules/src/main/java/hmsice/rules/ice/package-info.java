/** Ice mechanics: forces on a structure, growth, and a ship's resistance. */
@Export
@Version("1.0.0")
package hmsice.rules.ice;

import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
