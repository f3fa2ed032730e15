/** Densities, classes, clusters, distances, and the cross-validation that tunes them. */
@Export
@Version("1.1.0")
@NullMarked
package org.aleator.api.learning;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
