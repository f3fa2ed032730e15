package org.aleator.model.frontend.lowering;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aleator.model.backend.graph.Graph;
import org.aleator.model.backend.graph.Node;

/** A complex value is stored with a last dimension of two: the real part, and the imaginary. */
public final class ComplexParts {
  private ComplexParts() {}

  /** The real part, which for a real value is the value. */
  public static ShapedValue real(Graph graph, ShapedValue z) {
    return z.type().isComplex() ? part(graph, z, 0) : z;
  }

  /** The imaginary part, which for a real value is zeros. */
  public static ShapedValue imaginary(Graph graph, ShapedValue z) {
    return z.type().isComplex()
        ? part(graph, z, 1)
        : z.with(graph.constant(new double[z.node().length()]));
  }

  private static ShapedValue part(Graph graph, ShapedValue z, int which) {
    int[] places = IntStream.range(0, z.node().length() / 2).map(i -> 2 * i + which).toArray();
    return new ShapedValue(
        z.shape().subList(0, z.shape().size() - 1),
        graph.gather(z.node(), places),
        z.type().realPart());
  }

  /** The complex value of two parts, either of which may be one number for all. */
  public static ShapedValue join(Graph graph, ShapedValue real, ShapedValue imaginary) {
    ShapedValue like = real.shape().isEmpty() ? imaginary : real;
    if (!imaginary.shape().isEmpty() && !like.shape().equals(imaginary.shape())) {
      throw new CompileError(
          "The sizes differ: " + real.declared() + " and " + imaginary.declared() + ".");
    }
    int n = like.node().length();
    Node both =
        graph.concat(List.of(graph.spread(real.node(), n), graph.spread(imaginary.node(), n)));
    return new ShapedValue(
        Stream.concat(like.shape().stream(), Stream.of(2)).toList(),
        graph.transpose(both, 2, n),
        like.type().complex());
  }
}
