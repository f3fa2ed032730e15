/** Aleator's own console, on Gogo. */
@NullMarked
package org.aleator.shell;

import org.jspecify.annotations.NullMarked;
