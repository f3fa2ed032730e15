/** The one sampling loop, which runs any design, and the estimate and error that it yields. */
@NullMarked
package org.aleator.montecarlo.engine;

import org.jspecify.annotations.NullMarked;
