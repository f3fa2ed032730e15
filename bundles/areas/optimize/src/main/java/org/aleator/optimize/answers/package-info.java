/** The commands' answers, with their tables and figures. */
@NullMarked
package org.aleator.optimize.answers;

import org.jspecify.annotations.NullMarked;
