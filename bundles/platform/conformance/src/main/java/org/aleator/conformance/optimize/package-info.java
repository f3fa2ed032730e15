/** The checks of root finders, minimisers and searches. */
@NullMarked
package org.aleator.conformance.optimize;

import org.jspecify.annotations.NullMarked;
