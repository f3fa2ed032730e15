/** Random processes in time. */
@NullMarked
package org.aleator.variates.paths;

import org.jspecify.annotations.NullMarked;
