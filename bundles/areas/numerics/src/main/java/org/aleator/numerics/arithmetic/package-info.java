/** Arithmetic of any base and number of digits, simulated in long decimals. */
@NullMarked
package org.aleator.numerics.arithmetic;

import org.jspecify.annotations.NullMarked;
