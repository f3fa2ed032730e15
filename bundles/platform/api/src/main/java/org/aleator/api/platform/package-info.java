/** The platform as a host sees it: a console, an application or a cluster. */
@Export
@Version("1.1.0")
@NullMarked
package org.aleator.api.platform;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
