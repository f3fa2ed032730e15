/** What the integrators in one dimension share. */
@NullMarked
package org.aleator.integrate.line;

import org.jspecify.annotations.NullMarked;
