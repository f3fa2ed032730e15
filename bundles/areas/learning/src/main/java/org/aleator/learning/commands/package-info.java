/** The commands of the area {@code learning}. */
@NullMarked
package org.aleator.learning.commands;

import org.jspecify.annotations.NullMarked;
