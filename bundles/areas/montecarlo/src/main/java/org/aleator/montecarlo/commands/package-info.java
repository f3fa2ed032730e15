/** The Monte Carlo commands. */
@NullMarked
package org.aleator.montecarlo.commands;

import org.jspecify.annotations.NullMarked;
