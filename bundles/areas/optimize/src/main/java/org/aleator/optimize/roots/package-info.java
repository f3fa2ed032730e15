/** The root finders. */
@NullMarked
package org.aleator.optimize.roots;

import org.jspecify.annotations.NullMarked;
