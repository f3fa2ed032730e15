/** The bootstrap, in three independent parts: a statistic, a scheme and the intervals. */
@Export
@Version("1.1.0")
@NullMarked
package org.aleator.api.bootstrap;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
