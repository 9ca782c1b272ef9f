/** The normal, lognormal and Weibull laws: drawing from them, and choosing one for a sample. */
@Export
@Version("1.0.0")
package hmsice.statistics.laws;

import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
