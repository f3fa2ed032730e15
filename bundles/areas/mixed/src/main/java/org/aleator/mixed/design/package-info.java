/** The fixed and random parts of a formula, as columns. */
@NullMarked
package org.aleator.mixed.design;

import org.jspecify.annotations.NullMarked;
