/** The likelihoods of mixed models, their maximisation, and the finished fits. */
@NullMarked
package org.aleator.mixed.fitting;

import org.jspecify.annotations.NullMarked;
