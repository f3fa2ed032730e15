/** What the universal samplers find out about a density: its mode, width, mass and bounds. */
@NullMarked
package org.aleator.variates.survey;

import org.jspecify.annotations.NullMarked;
