/** Rows as points: reading them, their moments, and their neighbours. */
@NullMarked
package org.aleator.learning.points;

import org.jspecify.annotations.NullMarked;
