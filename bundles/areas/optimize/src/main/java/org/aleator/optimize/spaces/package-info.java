/** The built-in search spaces. */
@NullMarked
package org.aleator.optimize.spaces;

import org.jspecify.annotations.NullMarked;
