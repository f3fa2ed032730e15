/** The generators that are fit for serious work. */
@NullMarked
package org.aleator.rng.modern;

import org.jspecify.annotations.NullMarked;
