/** Checks of EM methods and models. */
@NullMarked
package org.aleator.conformance.em;

import org.jspecify.annotations.NullMarked;
