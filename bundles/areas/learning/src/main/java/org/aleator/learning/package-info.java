/** Statistical learning. */
@NullMarked
package org.aleator.learning;

import org.jspecify.annotations.NullMarked;
