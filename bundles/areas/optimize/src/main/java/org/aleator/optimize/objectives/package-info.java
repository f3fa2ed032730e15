/** Objectives that are means over rows or over random draws. */
@NullMarked
package org.aleator.optimize.objectives;

import org.jspecify.annotations.NullMarked;
