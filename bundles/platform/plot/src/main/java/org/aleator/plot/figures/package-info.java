/** The natural figure of each command's result. */
@NullMarked
package org.aleator.plot.figures;

import org.jspecify.annotations.NullMarked;
