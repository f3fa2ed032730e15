/** Classifiers. */
@NullMarked
package org.aleator.learning.classify;

import org.jspecify.annotations.NullMarked;
