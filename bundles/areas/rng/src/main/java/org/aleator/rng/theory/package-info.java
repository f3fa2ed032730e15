/** The periods and lattices of classical generators. */
@NullMarked
package org.aleator.rng.theory;

import org.jspecify.annotations.NullMarked;
