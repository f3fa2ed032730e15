/** Running chains, and storing their draws. */
@NullMarked
package org.aleator.mcmc.sampling;

import org.jspecify.annotations.NullMarked;
