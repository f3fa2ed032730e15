/** Adjustments for the number of tests. */
@NullMarked
package org.aleator.hypothesis.multiplicity;

import org.jspecify.annotations.NullMarked;
