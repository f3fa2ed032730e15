/** Initial value problems: ordinary differential equations, and differential-algebraic ones. */
@NullMarked
package org.aleator.integrate.ode;

import org.jspecify.annotations.NullMarked;
