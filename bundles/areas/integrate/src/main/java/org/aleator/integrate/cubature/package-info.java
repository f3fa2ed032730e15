/** The integrators in several dimensions. */
@NullMarked
package org.aleator.integrate.cubature;

import org.jspecify.annotations.NullMarked;
