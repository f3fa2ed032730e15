/** The program behind the launcher. */
@NullMarked
package org.aleator.cli;

import org.jspecify.annotations.NullMarked;
