/** Reads tables as spreadsheets save them. */
@Export
@Version("1.1.0")
package hmsice.formats.table;

import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
