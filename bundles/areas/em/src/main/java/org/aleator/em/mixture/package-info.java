/** Mixtures and hidden Markov models, and the laws of their components. */
@NullMarked
package org.aleator.em.mixture;

import org.jspecify.annotations.NullMarked;
