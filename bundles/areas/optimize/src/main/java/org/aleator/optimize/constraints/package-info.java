/** The minimisers that meet constraints through a sequence of unconstrained problems. */
@NullMarked
package org.aleator.optimize.constraints;

import org.jspecify.annotations.NullMarked;
