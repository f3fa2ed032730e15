/** The checks of distributions and their samplers. */
@NullMarked
package org.aleator.conformance.variates;

import org.jspecify.annotations.NullMarked;
