/** How any bundle adds routes and panels to the bridge view, without touching servlets. */
@Export
@Version("1.1.0")
package hmsice.api.web;

import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
