/** The commands of the area {@code regression}. */
@NullMarked
package org.aleator.regression.commands;

import org.jspecify.annotations.NullMarked;
