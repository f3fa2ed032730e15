/** The Java side of the measures in {@code benchmarks/areas}. */
@NullMarked
package org.aleator.benchmarks;

import org.jspecify.annotations.NullMarked;
