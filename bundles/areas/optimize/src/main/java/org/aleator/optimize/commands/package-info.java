/** The commands of optimisation. */
@NullMarked
package org.aleator.optimize.commands;

import org.jspecify.annotations.NullMarked;
