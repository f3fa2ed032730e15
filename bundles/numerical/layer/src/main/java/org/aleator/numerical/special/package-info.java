/**
 * Special functions that keep their digits at huge shapes and in both tails. Outside its domain
 * each gives NaN. For the platform's own bundles only: nothing here is promised to plugins.
 */
@Export(attribute = "x-internal:=true")
@Version("0.1.0")
@NullMarked
package org.aleator.numerical.special;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
