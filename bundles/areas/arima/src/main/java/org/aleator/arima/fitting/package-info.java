/** The likelihood of an ARIMA model, the choice of its orders, and its forecasts. */
@NullMarked
package org.aleator.arima.fitting;

import org.jspecify.annotations.NullMarked;
