/** Markov chain Monte Carlo: targets, the kernels that move on them, and their draws. */
@Export
@Version("1.1.0")
@NullMarked
package org.aleator.api.mcmc;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
