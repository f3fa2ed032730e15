/** Signals of one or two dimensions, and the transforms that act on each side in turn. */
@NullMarked
package org.aleator.signal.planes;

import org.jspecify.annotations.NullMarked;
