/** Fast transforms, convolution and orthonormal bases. */
@Export
@Version("1.1.0")
@NullMarked
package org.aleator.api.signal;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
