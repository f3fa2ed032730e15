/** Summaries of a density of a few variables, by quadrature. */
@NullMarked
package org.aleator.integrate.posterior;

import org.jspecify.annotations.NullMarked;
