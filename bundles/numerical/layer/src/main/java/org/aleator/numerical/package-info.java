/**
 * The numerical steps that every area shares: conditioning of columns, small dense algebra,
 * curvature, and the judge of an optimum. Each exists only here. For the platform's own bundles
 * only: nothing here is promised to plugins.
 */
@Export(attribute = "x-internal:=true")
@Version("0.1.0")
@NullMarked
package org.aleator.numerical;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
