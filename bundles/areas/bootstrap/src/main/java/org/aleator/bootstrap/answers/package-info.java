/** The commands' answers, with their tables and figures. */
@NullMarked
package org.aleator.bootstrap.answers;

import org.jspecify.annotations.NullMarked;
