/** Survival curves without a model, and their comparison. */
@NullMarked
package org.aleator.survival.curves;

import org.jspecify.annotations.NullMarked;
