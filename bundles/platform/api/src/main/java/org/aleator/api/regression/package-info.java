/** Least squares, curve fitting, M-estimation, selection of columns, and smoothing. */
@Export
@Version("1.0.0")
@NullMarked
package org.aleator.api.regression;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
