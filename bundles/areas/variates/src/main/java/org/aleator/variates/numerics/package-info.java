/** The numerical tools that laws and samplers share. */
@NullMarked
package org.aleator.variates.numerics;

import org.jspecify.annotations.NullMarked;
