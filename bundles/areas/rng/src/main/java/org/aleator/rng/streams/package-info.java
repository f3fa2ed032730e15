/** What the generators' streams share. */
@NullMarked
package org.aleator.rng.streams;

import org.jspecify.annotations.NullMarked;
