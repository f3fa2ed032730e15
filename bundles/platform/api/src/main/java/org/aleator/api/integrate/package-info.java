/** Integrals in one dimension and in several. */
@Export
@Version("1.1.0")
@NullMarked
package org.aleator.api.integrate;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
