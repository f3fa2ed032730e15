/** Checks of the readers of files. */
@NullMarked
package org.aleator.conformance.data;

import org.jspecify.annotations.NullMarked;
