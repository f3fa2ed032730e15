/** From syntax to the graph: names, shapes, types and statements. */
@NullMarked
package org.aleator.model.frontend.lowering;

import org.jspecify.annotations.NullMarked;
