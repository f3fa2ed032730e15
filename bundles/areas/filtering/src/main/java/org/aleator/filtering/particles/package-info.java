/** Filters and smoothers on weighted points: particles, or a grid. */
@NullMarked
package org.aleator.filtering.particles;

import org.jspecify.annotations.NullMarked;
