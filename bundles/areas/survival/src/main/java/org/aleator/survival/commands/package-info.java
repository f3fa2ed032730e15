/** The commands of survival analysis. */
@NullMarked
package org.aleator.survival.commands;

import org.jspecify.annotations.NullMarked;
