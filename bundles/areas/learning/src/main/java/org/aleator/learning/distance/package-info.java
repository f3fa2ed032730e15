/** Distances and divergences. */
@NullMarked
package org.aleator.learning.distance;

import org.jspecify.annotations.NullMarked;
