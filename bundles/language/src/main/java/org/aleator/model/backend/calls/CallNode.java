package org.aleator.model.backend.calls;

import java.util.Arrays;
import java.util.Optional;
import org.aleator.model.backend.graph.ArrayOp;
import org.aleator.model.backend.graph.Graph;
import org.aleator.model.backend.graph.Node;

/** A call as an operation of the graph; or if backward, that call's pullback. */
record CallNode(Differentiable function, boolean backward) implements ArrayOp {
  @Override
  public void apply(double[][] arguments, double[] out) {
    if (!backward) {
      function.value(arguments[0], out);
    } else if (Arrays.stream(arguments[1]).allMatch(weight -> weight == 0)) {
      // A call in a branch that was not taken may have no derivative.
      Arrays.fill(out, 0);
    } else {
      function.pullback(arguments[0], arguments[1], out);
    }
  }

  @Override
  public Optional<Node> adjoint(Graph graph, Node node, Node adjoint, int argument) {
    if (backward) {
      throw new IllegalStateException("A call node has no second derivative");
    }
    return Optional.of(
        graph.block(
            new CallNode(function, true),
            node.argument(0).length(),
            node.argument(0),
            graph.spread(adjoint, node.length())));
  }

  @Override
  public boolean isLinear(boolean[] varying) {
    return false;
  }

  @Override
  public boolean masks() {
    return true;
  }
}
