/** The checks of transforms and convolutions. */
@NullMarked
package org.aleator.conformance.signal;

import org.jspecify.annotations.NullMarked;
