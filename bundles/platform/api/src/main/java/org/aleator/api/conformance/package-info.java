/** The checks that {@code algo:check} runs. */
@Export
@Version("1.0.0")
@NullMarked
package org.aleator.api.conformance;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
