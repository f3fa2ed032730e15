/** From text to syntax trees. */
@NullMarked
package org.aleator.model.syntax;

import org.jspecify.annotations.NullMarked;
