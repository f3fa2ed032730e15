/** The minimisers that pick a direction and search along it. */
@NullMarked
package org.aleator.optimize.descent;

import org.jspecify.annotations.NullMarked;
