/** Draws, paths and events made in blocks, with their summaries, tables and figures. */
@NullMarked
package org.aleator.variates.samples;

import org.jspecify.annotations.NullMarked;
