/** Poisson processes. */
@NullMarked
package org.aleator.variates.events;

import org.jspecify.annotations.NullMarked;
