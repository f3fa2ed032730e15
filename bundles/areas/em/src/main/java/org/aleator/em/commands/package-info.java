/** The commands of the area. */
@NullMarked
package org.aleator.em.commands;

import org.jspecify.annotations.NullMarked;
