/** What works on a map's stored entries, without making it dense. */
@NullMarked
package org.aleator.linalg.sparse;

import org.jspecify.annotations.NullMarked;
