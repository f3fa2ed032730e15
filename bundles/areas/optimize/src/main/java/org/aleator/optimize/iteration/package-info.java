/** What all the iterations of this bundle share. */
@NullMarked
package org.aleator.optimize.iteration;

import org.jspecify.annotations.NullMarked;
