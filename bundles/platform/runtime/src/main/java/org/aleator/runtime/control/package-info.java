/** The commands on jobs. */
@NullMarked
package org.aleator.runtime.control;

import org.jspecify.annotations.NullMarked;
