/** The commands of integration. */
@NullMarked
package org.aleator.integrate.commands;

import org.jspecify.annotations.NullMarked;
