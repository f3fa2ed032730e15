package org.aleator.model.frontend.formula;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.aleator.api.function.MultivariateFunction;
import org.aleator.api.function.UnivariateFunction;
import org.aleator.model.backend.bytecode.CompiledGraph;
import org.aleator.model.backend.bytecode.Lazy;
import org.aleator.model.backend.graph.Dependence;
import org.aleator.model.backend.graph.Gradient;
import org.aleator.model.backend.graph.Graph;
import org.aleator.model.backend.graph.Node;

/** A scalar of a graph as a function of input 0. Each form is compiled when it is first called. */
final class CompiledFunction implements MultivariateFunction {
  /**
   * The points in one pass of the bulk form: few enough that its arrays stay in the nearest cache.
   */
  private static final int CHUNK = 512;

  private final Graph graph;
  private final Node input;
  private final Node output;
  private final Lazy<Node> slope;
  private final Lazy<CompiledGraph> value;
  private final Lazy<CompiledGraph> gradient;
  private final Lazy<CompiledVector> curvature;
  private final Lazy<Optional<CompiledGraph>> bulk;

  CompiledFunction(Graph graph, Node input, Node output) {
    this.graph = graph;
    this.input = input;
    this.output = output;
    int n = input.length();
    this.slope = new Lazy<>(graph, () -> Gradient.of(graph, output, input));
    this.value = new Lazy<>(graph, () -> CompiledGraph.of(List.of(output), n));
    this.gradient = new Lazy<>(graph, () -> CompiledGraph.of(List.of(output, slope.get()), n));
    this.curvature = new Lazy<>(graph, () -> new CompiledVector(graph, input, slope.get()));
    this.bulk =
        new Lazy<>(
            graph,
            () ->
                Dependence.lifted(output, input, new Graph(), CHUNK)
                    .map(node -> CompiledGraph.bulk(node, n, CHUNK)));
  }

  boolean isConstant() {
    return output.isConstant();
  }

  @Override
  public double value(double[] x) {
    if (isConstant()) {
      return output.values()[0];
    }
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

  @Override
  public void hessian(double[] x, double[] out) {
    curvature.get().jacobian(x, out);
    for (int i = 0; i < x.length; i++) {
      for (int j = 0; j < i; j++) {
        out[i * x.length + j] = out[j * x.length + i];
      }
    }
  }

  @Override
  public void values(double[][] x, double[] out, int count) {
    if (isConstant()) {
      Arrays.fill(out, 0, count, output.values()[0]);
      return;
    }
    Optional<CompiledGraph> program = bulk.get();
    if (program.isEmpty()) {
      MultivariateFunction.super.values(x, out, count);
      return;
    }
    try (CompiledGraph.Frame frame = program.get().frame()) {
      for (int from = 0; from < count; from += CHUNK) {
        int size = Math.min(CHUNK, count - from);
        for (int j = 0; j < input.length(); j++) {
          System.arraycopy(x[j], from, frame.input(j), 0, size);
        }
        System.arraycopy(frame.run(size).output(0), 0, out, from, size);
      }
    }
  }

  /** The same function, whose input has one place. */
  UnivariateFunction univariate() {
    Lazy<UnivariateFunction> derivative =
        new Lazy<>(graph, () -> new CompiledFunction(graph, input, slope.get()).univariate());
    return new UnivariateFunction() {
      @Override
      public double value(double x) {
        try (CompiledGraph.Frame frame = value.get().frame()) {
          frame.input(0)[0] = x;
          return frame.run().output(0)[0];
        }
      }

      @Override
      public void values(double[] x, double[] out, int count) {
        CompiledFunction.this.values(new double[][] {x}, out, count);
      }

      @Override
      public UnivariateFunction derivative() {
        return derivative.get();
      }
    };
  }
}
