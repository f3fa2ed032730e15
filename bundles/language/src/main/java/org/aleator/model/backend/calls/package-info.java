/** Call nodes: loops and solvers that run as one step of a graph, with their own adjoints. */
@NullMarked
package org.aleator.model.backend.calls;

import org.jspecify.annotations.NullMarked;
