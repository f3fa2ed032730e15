/** The {@code rng:} commands. */
@NullMarked
package org.aleator.rng.commands;

import org.jspecify.annotations.NullMarked;
