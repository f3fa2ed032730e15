/** From a graph to bytecode. */
@NullMarked
package org.aleator.model.compile;

import org.jspecify.annotations.NullMarked;
