/** Normal approximations to a posterior, for a quick answer or for a chain to start from. */
@NullMarked
package org.aleator.mcmc.approximate;

import org.jspecify.annotations.NullMarked;
