/** Checks of the kinds of statistical learning. */
@NullMarked
package org.aleator.conformance.learning;

import org.jspecify.annotations.NullMarked;
