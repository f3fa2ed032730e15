/** Expectations by simulation. */
@Export
@Version("1.1.0")
@NullMarked
package org.aleator.api.montecarlo;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
