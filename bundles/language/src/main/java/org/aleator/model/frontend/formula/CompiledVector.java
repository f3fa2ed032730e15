package org.aleator.model.frontend.formula;

import java.util.Arrays;
import java.util.List;
import org.aleator.api.function.VectorFunction;
import org.aleator.model.backend.bytecode.CompiledGraph;
import org.aleator.model.backend.bytecode.Lazy;
import org.aleator.model.backend.graph.Gradient;
import org.aleator.model.backend.graph.Graph;
import org.aleator.model.backend.graph.Node;

/** A node of a graph as a function of input 0. */
final class CompiledVector implements VectorFunction {
  private final int size;
  private final boolean byRows;
  private final Lazy<CompiledGraph> value;
  private final Lazy<CompiledGraph> directional;

  CompiledVector(Graph graph, Node input, Node output) {
    int n = input.length();
    this.size = output.length();
    this.byRows = size <= n;
    this.value = new Lazy<>(graph, () -> CompiledGraph.of(List.of(output), n));
    // Weights w give w'J, a row at a time. That is linear in w, so its gradient by w, under weights
    // v, is Jv: a column at a time, which is cheaper when there are more outputs than inputs.
    this.directional =
        new Lazy<>(
            graph,
            () -> {
              Node weights = graph.input(1, size);
              Node row = Gradient.of(graph, output, weights, input);
              return CompiledGraph.of(
                  List.of(byRows ? row : Gradient.of(graph, row, graph.input(2, n), weights)),
                  n,
                  size,
                  n);
            });
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public void value(double[] x, double[] out) {
    try (CompiledGraph.Frame frame = value.get().frame()) {
      System.arraycopy(frame.set(0, x).run().output(0), 0, out, 0, size);
    }
  }

  @Override
  public void jacobian(double[] x, double[] jacobian) {
    int n = x.length;
    try (CompiledGraph.Frame frame = directional.get().frame()) {
      double[] unit = frame.set(0, x).input(byRows ? 1 : 2);
      Arrays.fill(frame.input(1), 1);
      for (int k = 0; k < unit.length; k++) {
        Arrays.fill(unit, 0);
        unit[k] = 1;
        double[] line = frame.run().output(0);
        for (int i = 0; i < line.length; i++) {
          jacobian[byRows ? k * n + i : i * n + k] = line[i];
        }
      }
    }
  }
}
