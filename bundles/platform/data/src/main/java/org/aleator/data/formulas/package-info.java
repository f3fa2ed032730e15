/** Formulas over a table's rows, with the functions of whole columns that the language lacks. */
@NullMarked
package org.aleator.data.formulas;

import org.jspecify.annotations.NullMarked;
