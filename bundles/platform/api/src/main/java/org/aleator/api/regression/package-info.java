/** Fits of a formula to a table, and the algorithms on arrays that they are made of. */
@Export
@Version("1.1.0")
@NullMarked
package org.aleator.api.regression;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
