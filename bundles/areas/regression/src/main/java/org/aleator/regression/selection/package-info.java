/** Paths and subsets of columns. */
@NullMarked
package org.aleator.regression.selection;

import org.jspecify.annotations.NullMarked;
