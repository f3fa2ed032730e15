/** State-space models and hidden Markov chains, with their filters, smoothers and fits. */
@Export
@Version("1.1.0")
@NullMarked
package org.aleator.api.filtering;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
