/** Scatter-plot smoothers, and the additive models that are built from them. */
@NullMarked
package org.aleator.regression.smooth;

import org.jspecify.annotations.NullMarked;
