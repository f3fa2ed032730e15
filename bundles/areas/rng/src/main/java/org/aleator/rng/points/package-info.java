/** Quasi-random point sets. */
@NullMarked
package org.aleator.rng.points;

import org.jspecify.annotations.NullMarked;
