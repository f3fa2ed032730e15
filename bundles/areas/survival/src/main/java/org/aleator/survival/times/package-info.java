/** Censored times, read from a formula and put in order. */
@NullMarked
package org.aleator.survival.times;

import org.jspecify.annotations.NullMarked;
