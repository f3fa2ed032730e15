/**
 * The default integrator: a survey of where the mass lies, then adaptive panels, with singular ends
 * and endless waves summed as series.
 */
@NullMarked
package org.aleator.integrate.kronrod;

import org.jspecify.annotations.NullMarked;
