/** The polynomials of an ARIMA process, and its state-space form. */
@NullMarked
package org.aleator.arima.process;

import org.jspecify.annotations.NullMarked;
