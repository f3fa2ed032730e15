/** The ways to resample. */
@NullMarked
package org.aleator.bootstrap.schemes;

import org.jspecify.annotations.NullMarked;
