/** Linear algebra. */
@NullMarked
package org.aleator.linalg;

import org.jspecify.annotations.NullMarked;
