/** What every fit ends with: tests and intervals, fitted values, and the model that predicts. */
@NullMarked
package org.aleator.regression.inference;

import org.jspecify.annotations.NullMarked;
