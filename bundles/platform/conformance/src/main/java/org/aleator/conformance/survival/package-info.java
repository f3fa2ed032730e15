/** The checks of survival analysis. */
@NullMarked
package org.aleator.conformance.survival;

import org.jspecify.annotations.NullMarked;
