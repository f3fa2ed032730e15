/** From a graph to bytecode. */
@NullMarked
package org.aleator.model.backend.bytecode;

import org.jspecify.annotations.NullMarked;
