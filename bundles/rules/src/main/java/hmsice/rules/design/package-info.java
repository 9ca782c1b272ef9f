/** The hull's form, and its design ice loads by IACS UR I2. */
@Export
@Version("1.0.0")
package hmsice.rules.design;

import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
