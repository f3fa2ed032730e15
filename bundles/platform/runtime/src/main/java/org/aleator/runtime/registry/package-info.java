/** Which algorithms there are, who provides them, and which jobs still hold them. */
@NullMarked
package org.aleator.runtime.registry;

import org.jspecify.annotations.NullMarked;
