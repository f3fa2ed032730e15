/** The {@code variates:} commands. */
@NullMarked
package org.aleator.variates.commands;

import org.jspecify.annotations.NullMarked;
