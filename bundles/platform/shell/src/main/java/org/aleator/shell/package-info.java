/** The console: the only code that knows Gogo. */
@NullMarked
package org.aleator.shell;

import org.jspecify.annotations.NullMarked;
