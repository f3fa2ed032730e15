/** Fits of a formula under other losses than squares. */
@NullMarked
package org.aleator.regression.robust;

import org.jspecify.annotations.NullMarked;
