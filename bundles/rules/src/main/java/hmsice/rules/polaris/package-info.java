/** POLARIS, the risk index of IMO MSC.1/Circ.1519. */
@Export
@Version("1.0.0")
package hmsice.rules.polaris;

import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
