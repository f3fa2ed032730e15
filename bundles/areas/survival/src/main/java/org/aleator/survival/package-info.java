/** Survival analysis. This bundle sees only the public API. */
@NullMarked
package org.aleator.survival;

import org.jspecify.annotations.NullMarked;
