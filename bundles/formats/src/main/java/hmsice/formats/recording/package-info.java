/** Streams the files that instruments save. docs/recordings.md describes each format. */
@Export
@Version("1.0.0")
package hmsice.formats.recording;

import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
