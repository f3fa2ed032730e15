/** The {@code signal} commands. */
@NullMarked
package org.aleator.signal.commands;

import org.jspecify.annotations.NullMarked;
