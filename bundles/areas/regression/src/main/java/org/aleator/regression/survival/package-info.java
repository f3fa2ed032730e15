/** Regression of censored times. */
@NullMarked
package org.aleator.regression.survival;

import org.jspecify.annotations.NullMarked;
