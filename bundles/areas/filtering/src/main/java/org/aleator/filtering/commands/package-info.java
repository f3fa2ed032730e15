/** The commands of the area {@code filtering}. */
@NullMarked
package org.aleator.filtering.commands;

import org.jspecify.annotations.NullMarked;
