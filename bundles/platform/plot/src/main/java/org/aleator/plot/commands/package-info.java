/** The commands that draw. Each returns its figure as a field, which --plot or --out writes. */
@NullMarked
package org.aleator.plot.commands;

import org.jspecify.annotations.NullMarked;
