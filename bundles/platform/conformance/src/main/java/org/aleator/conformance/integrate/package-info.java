/** The checks of integrators. */
@NullMarked
package org.aleator.conformance.integrate;

import org.jspecify.annotations.NullMarked;
