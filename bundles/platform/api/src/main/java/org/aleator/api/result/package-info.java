/** Results, their provenance, and the plain fields that every format is written from. */
@Export
@Version("1.1.0")
@NullMarked
package org.aleator.api.result;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
