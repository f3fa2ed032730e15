/** The estimators of a mean. */
@NullMarked
package org.aleator.montecarlo.estimators;

import org.jspecify.annotations.NullMarked;
