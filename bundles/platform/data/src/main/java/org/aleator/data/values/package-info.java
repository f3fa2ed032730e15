/** The converters of vectors, matrices, points, constants and stored results. */
@NullMarked
package org.aleator.data.values;

import org.jspecify.annotations.NullMarked;
