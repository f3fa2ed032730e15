/** The answers of the commands, with their tables and figures. */
@NullMarked
package org.aleator.filtering.reports;

import org.jspecify.annotations.NullMarked;
