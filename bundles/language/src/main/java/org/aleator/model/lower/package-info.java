/** From syntax to the graph: names, shapes and the function library. */
@NullMarked
package org.aleator.model.lower;

import org.jspecify.annotations.NullMarked;
