/** The guide's formulas, as pure functions. */
@Export
@Version("1.0.0")
package hmsice.rules;

import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
