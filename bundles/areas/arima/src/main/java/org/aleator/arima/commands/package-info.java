/** The commands of ARIMA models. */
@NullMarked
package org.aleator.arima.commands;

import org.jspecify.annotations.NullMarked;
