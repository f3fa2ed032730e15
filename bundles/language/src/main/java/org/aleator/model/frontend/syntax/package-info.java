/** From text to syntax trees. */
@NullMarked
package org.aleator.model.frontend.syntax;

import org.jspecify.annotations.NullMarked;
