/** The bootstrap's commands. */
@NullMarked
package org.aleator.bootstrap.commands;

import org.jspecify.annotations.NullMarked;
