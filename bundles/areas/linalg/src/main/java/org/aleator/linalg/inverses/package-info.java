/** Inverses. */
@NullMarked
package org.aleator.linalg.inverses;

import org.jspecify.annotations.NullMarked;
