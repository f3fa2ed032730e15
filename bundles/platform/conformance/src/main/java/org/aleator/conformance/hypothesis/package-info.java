/** The checks of the tests of hypotheses. */
@NullMarked
package org.aleator.conformance.hypothesis;

import org.jspecify.annotations.NullMarked;
