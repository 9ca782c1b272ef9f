/** What the operating notations of section 3 share: circumstances, layout rules, modes and their running figures. */
@Export
@Version("1.0.0")
package hmsice.api.operation;

import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
