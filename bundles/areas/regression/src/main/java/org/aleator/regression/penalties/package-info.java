/** The penalties, each known by its proximal step. */
@NullMarked
package org.aleator.regression.penalties;

import org.jspecify.annotations.NullMarked;
