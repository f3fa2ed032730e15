/** Dynamic programming. */
@NullMarked
package org.aleator.optimize.planning;

import org.jspecify.annotations.NullMarked;
