/**
 * The intermediate form: a graph of operations on flat arrays whose lengths are known. What depends
 * on data alone is worked out as the graph is built, and a gradient is just more of the graph.
 */
@NullMarked
package org.aleator.model.backend.graph;

import org.jspecify.annotations.NullMarked;
