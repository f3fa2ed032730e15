/** Random streams, and the generators that make them. */
@Export
@Version("1.1.0")
@NullMarked
package org.aleator.api.rng;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
