/** The resamplers. */
@NullMarked
package org.aleator.filtering.resampling;

import org.jspecify.annotations.NullMarked;
