/** ARIMA models. This bundle sees only the public API. */
@NullMarked
package org.aleator.arima;

import org.jspecify.annotations.NullMarked;
