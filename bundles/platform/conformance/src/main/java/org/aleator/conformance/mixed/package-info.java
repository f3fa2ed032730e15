/** The checks of mixed models. */
@NullMarked
package org.aleator.conformance.mixed;

import org.jspecify.annotations.NullMarked;
