/** From declarations to parsed, checked and described options. */
@NullMarked
package org.aleator.runtime.options;

import org.jspecify.annotations.NullMarked;
