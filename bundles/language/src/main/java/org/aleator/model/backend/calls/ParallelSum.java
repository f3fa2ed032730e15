package org.aleator.model.backend.calls;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.aleator.api.Run;
import org.aleator.kernels.Vectors;
import org.aleator.model.backend.bytecode.CompiledGraph;
import org.aleator.model.backend.graph.Arithmetic;
import org.aleator.model.backend.graph.ArrayOp;
import org.aleator.model.backend.graph.Graph;
import org.aleator.model.backend.graph.Node;

/**
 * The sum of compiled slices, which run on the job's threads and are added in order. It gives the
 * sum and then its gradient, so that one pass serves for both.
 */
public record ParallelSum(List<CompiledCall> slices, Run run) implements ArrayOp {
  private static final double[] ONE = {1};

  /** The node of the sum. */
  public Node of(Graph graph, Node input) {
    return graph.element(graph.block(this, 1 + input.length(), input), 0);
  }

  @Override
  public void apply(double[][] arguments, double[] out) {
    double[][] parts = new double[slices.size()][out.length];
    run.parallel(
        slices.size(),
        k -> {
          try (CompiledGraph.Frame frame = slices.get(k).backward().frame()) {
            System.arraycopy(
                frame.set(0, arguments[0]).set(1, ONE).run().output(0),
                0,
                parts[k],
                1,
                out.length - 1);
            parts[k][0] = frame.output(1)[0];
          }
        });
    Arrays.fill(out, 0);
    for (double[] part : parts) {
      Vectors.axpy(1, part, 0, out, 0, out.length);
    }
  }

  @Override
  public Optional<Node> adjoint(Graph graph, Node node, Node adjoint, int argument) {
    return Optional.of(
        graph.map(
            Arithmetic.SCALE, graph.element(adjoint, 0), graph.slice(node, 1, node.length())));
  }

  @Override
  public boolean isLinear(boolean[] varying) {
    return false;
  }
}
