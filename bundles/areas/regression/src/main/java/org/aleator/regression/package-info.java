/** Regression. */
@NullMarked
package org.aleator.regression;

import org.jspecify.annotations.NullMarked;
