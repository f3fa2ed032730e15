/** The other integrators that refine until they meet a tolerance. */
@NullMarked
package org.aleator.integrate.refining;

import org.jspecify.annotations.NullMarked;
