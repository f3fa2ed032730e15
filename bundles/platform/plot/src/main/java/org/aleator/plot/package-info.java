/** Figures. */
@NullMarked
package org.aleator.plot;

import org.jspecify.annotations.NullMarked;
