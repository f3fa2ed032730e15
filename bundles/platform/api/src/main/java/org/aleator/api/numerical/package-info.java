/**
 * The numerical steps that every fit needs, as the platform's own methods take them: conditioning,
 * curvature and the judge of an optimum.
 */
@Export
@Version("1.0.0")
@NullMarked
package org.aleator.api.numerical;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
