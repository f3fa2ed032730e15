/** The local minimisers that use values alone. */
@NullMarked
package org.aleator.optimize.direct;

import org.jspecify.annotations.NullMarked;
