/** Classical tests of hypotheses, and the adjustment of their p-values. */
@Export
@Version("1.0.0")
@NullMarked
package org.aleator.api.hypothesis;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
