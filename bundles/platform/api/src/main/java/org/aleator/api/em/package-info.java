/** Models with missing data, and the steps by which the EM driver climbs their likelihood. */
@Export
@Version("1.1.0")
@NullMarked
package org.aleator.api.em;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
