/** Formulas as the API's functions. */
@NullMarked
package org.aleator.model.formula;

import org.jspecify.annotations.NullMarked;
