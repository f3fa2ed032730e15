/** Proportional hazards. */
@NullMarked
package org.aleator.survival.cox;

import org.jspecify.annotations.NullMarked;
