/** Roots, minima and searches. */
@NullMarked
package org.aleator.optimize;

import org.jspecify.annotations.NullMarked;
