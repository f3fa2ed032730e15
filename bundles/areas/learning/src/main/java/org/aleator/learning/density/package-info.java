/** Density estimates. */
@NullMarked
package org.aleator.learning.density;

import org.jspecify.annotations.NullMarked;
