/** The families of distributions. */
@NullMarked
package org.aleator.variates.laws;

import org.jspecify.annotations.NullMarked;
