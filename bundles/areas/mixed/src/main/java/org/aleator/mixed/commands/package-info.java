/** The command of mixed models. */
@NullMarked
package org.aleator.mixed.commands;

import org.jspecify.annotations.NullMarked;
