/** Linear and generalised linear models with random effects. */
@Export
@Version("1.0.0")
@NullMarked
package org.aleator.api.mixed;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
