/** The textbook samplers, each for its own families. */
@NullMarked
package org.aleator.variates.classical;

import org.jspecify.annotations.NullMarked;
