/** Linear least squares. */
@NullMarked
package org.aleator.regression.linear;

import org.jspecify.annotations.NullMarked;
