/** From a figure to SVG or PNG. */
@NullMarked
package org.aleator.plot.canvas;

import org.jspecify.annotations.NullMarked;
