/** The commands' answers, with their tables and figures. */
@NullMarked
package org.aleator.montecarlo.answers;

import org.jspecify.annotations.NullMarked;
