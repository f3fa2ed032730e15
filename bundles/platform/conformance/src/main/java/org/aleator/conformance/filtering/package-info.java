/** The checks of filters, smoothers and their parts. */
@NullMarked
package org.aleator.conformance.filtering;

import org.jspecify.annotations.NullMarked;
