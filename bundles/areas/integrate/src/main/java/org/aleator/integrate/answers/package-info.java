/** The commands' answers, with their tables and figures. */
@NullMarked
package org.aleator.integrate.answers;

import org.jspecify.annotations.NullMarked;
