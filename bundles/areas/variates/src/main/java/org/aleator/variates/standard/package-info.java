/** The mathematics of each law, before it is moved and stretched. */
@NullMarked
package org.aleator.variates.standard;

import org.jspecify.annotations.NullMarked;
