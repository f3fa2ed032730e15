/** Deriving, filtering, grouping and summarising tables. */
@NullMarked
package org.aleator.data.shaping;

import org.jspecify.annotations.NullMarked;
