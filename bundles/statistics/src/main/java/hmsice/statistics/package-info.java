/** Peaks of a signal, the law of their tail, and forecasts of the greatest to come. Times are in seconds. */
@Export
@Version("1.0.0")
package hmsice.statistics;

import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
