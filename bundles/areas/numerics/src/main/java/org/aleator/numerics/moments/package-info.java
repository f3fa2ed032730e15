/** Ways to a variance, which differ in where they measure deviations from. */
@NullMarked
package org.aleator.numerics.moments;

import org.jspecify.annotations.NullMarked;
