package org.aleator.model.frontend.program;

import java.util.List;
import org.aleator.api.function.MultivariateFunction;
import org.aleator.model.backend.bytecode.CompiledGraph;
import org.aleator.model.backend.bytecode.Lazy;
import org.aleator.model.backend.graph.Gradient;
import org.aleator.model.backend.graph.Graph;
import org.aleator.model.backend.graph.Node;
import org.aleator.model.backend.graph.Vectoriser;

/**
 * A scalar of a program's graph, rolled up and compiled. Each form is compiled when it is first
 * called.
 */
final class CompiledDensity implements MultivariateFunction {
  private final Lazy<CompiledGraph> value;
  private final Lazy<CompiledGraph> gradient;

  CompiledDensity(Node unrolled, int dimension) {
    Graph graph = Graph.tuned();
    Lazy<Node> output =
        new Lazy<>(graph, () -> Vectoriser.of(List.of(unrolled), graph, dimension).get(0));
    this.value = new Lazy<>(graph, () -> CompiledGraph.of(List.of(output.get()), dimension));
    this.gradient =
        new Lazy<>(
            graph,
            () ->
                CompiledGraph.of(
                    List.of(
                        output.get(), Gradient.of(graph, output.get(), graph.input(0, dimension))),
                    dimension));
  }

  @Override
  public double value(double[] x) {
    try (CompiledGraph.Frame frame = value.get().frame()) {
      return frame.set(0, x).run().output(0)[0];
    }
  }

  @Override
  public double gradient(double[] x, double[] out) {
    try (CompiledGraph.Frame frame = gradient.get().frame()) {
      System.arraycopy(frame.set(0, x).run().output(1), 0, out, 0, x.length);
      return frame.output(0)[0];
    }
  }
}
