/** Sums, moments, derivatives and interpolation, with their errors. */
@Export
@Version("1.0.0")
@NullMarked
package org.aleator.api.numerics;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
