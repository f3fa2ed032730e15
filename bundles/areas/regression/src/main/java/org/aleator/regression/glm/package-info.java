/** Generalised linear models. */
@NullMarked
package org.aleator.regression.glm;

import org.jspecify.annotations.NullMarked;
