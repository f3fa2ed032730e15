/** Finds plugins in Maven repositories. */
@NullMarked
package org.aleator.maven;

import org.jspecify.annotations.NullMarked;
