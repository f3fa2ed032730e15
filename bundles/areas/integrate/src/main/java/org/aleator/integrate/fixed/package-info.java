/** The rules that are applied on a set number of equal panels. */
@NullMarked
package org.aleator.integrate.fixed;

import org.jspecify.annotations.NullMarked;
