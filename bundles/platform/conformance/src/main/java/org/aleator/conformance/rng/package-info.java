/** The checks of generators. */
@NullMarked
package org.aleator.conformance.rng;

import org.jspecify.annotations.NullMarked;
