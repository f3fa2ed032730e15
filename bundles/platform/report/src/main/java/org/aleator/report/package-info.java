/** The formats that any result can be written in. */
@NullMarked
package org.aleator.report;

import org.jspecify.annotations.NullMarked;
