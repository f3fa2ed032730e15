/** Formulas as the API's functions. */
@NullMarked
package org.aleator.model.frontend.formula;

import org.jspecify.annotations.NullMarked;
