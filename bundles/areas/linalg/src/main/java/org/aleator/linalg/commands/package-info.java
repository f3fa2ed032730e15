/** The {@code linalg} commands. */
@NullMarked
package org.aleator.linalg.commands;

import org.jspecify.annotations.NullMarked;
