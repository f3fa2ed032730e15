/** Transforms and denoising. */
@NullMarked
package org.aleator.signal;

import org.jspecify.annotations.NullMarked;
