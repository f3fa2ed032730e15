/** Checks of the kinds of regression. */
@NullMarked
package org.aleator.conformance.regression;

import org.jspecify.annotations.NullMarked;
