/** Statistical tests of uniform values. */
@NullMarked
package org.aleator.rng.battery;

import org.jspecify.annotations.NullMarked;
