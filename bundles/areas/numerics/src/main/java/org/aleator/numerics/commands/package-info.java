/** The {@code numerics} commands. */
@NullMarked
package org.aleator.numerics.commands;

import org.jspecify.annotations.NullMarked;
