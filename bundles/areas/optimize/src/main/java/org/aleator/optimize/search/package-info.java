/** The searches, over any space. */
@NullMarked
package org.aleator.optimize.search;

import org.jspecify.annotations.NullMarked;
