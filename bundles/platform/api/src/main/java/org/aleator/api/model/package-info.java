/** The language, in which formulas are written. */
@Export
@Version("1.1.0")
@NullMarked
package org.aleator.api.model;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
