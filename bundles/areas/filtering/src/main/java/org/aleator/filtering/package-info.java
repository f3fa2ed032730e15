/** State-space filters. */
@NullMarked
package org.aleator.filtering;

import org.jspecify.annotations.NullMarked;
