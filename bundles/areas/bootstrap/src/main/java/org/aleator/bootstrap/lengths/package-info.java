/** Ways to choose a block length. */
@NullMarked
package org.aleator.bootstrap.lengths;

import org.jspecify.annotations.NullMarked;
