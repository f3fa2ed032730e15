/** The generators of the textbooks, for study and to reproduce old results. None splits. */
@NullMarked
package org.aleator.rng.classical;

import org.jspecify.annotations.NullMarked;
