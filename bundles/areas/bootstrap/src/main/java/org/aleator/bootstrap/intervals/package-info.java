/** The ways to make an interval from replicates. */
@NullMarked
package org.aleator.bootstrap.intervals;

import org.jspecify.annotations.NullMarked;
