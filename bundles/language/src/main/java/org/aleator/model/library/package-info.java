/** The functions that formulas and programs can call, with their derivatives. */
@NullMarked
package org.aleator.model.library;

import org.jspecify.annotations.NullMarked;
