/** The type checker of programs, which accepts and refuses what Stan's own compiler does. */
@NullMarked
package org.aleator.model.frontend.typing;

import org.jspecify.annotations.NullMarked;
