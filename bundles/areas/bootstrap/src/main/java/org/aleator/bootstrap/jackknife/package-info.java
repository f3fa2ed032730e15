/** Leaving out one row at a time. */
@NullMarked
package org.aleator.bootstrap.jackknife;

import org.jspecify.annotations.NullMarked;
