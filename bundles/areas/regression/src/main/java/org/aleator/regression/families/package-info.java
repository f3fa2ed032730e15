/** The laws of the response of a generalised linear model. */
@NullMarked
package org.aleator.regression.families;

import org.jspecify.annotations.NullMarked;
