/** The commands and the help that tell what is installed. */
@NullMarked
package org.aleator.runtime.catalog;

import org.jspecify.annotations.NullMarked;
