/** What all filters share: the count of steps, the saved form and small matrices. */
@NullMarked
package org.aleator.filtering.core;

import org.jspecify.annotations.NullMarked;
