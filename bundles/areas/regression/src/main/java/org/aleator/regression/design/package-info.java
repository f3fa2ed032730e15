/** From an R formula and a table to the columns of a design. */
@NullMarked
package org.aleator.regression.design;

import org.jspecify.annotations.NullMarked;
