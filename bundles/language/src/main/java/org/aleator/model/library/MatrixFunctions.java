package org.aleator.model.library;

import java.util.Arrays;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.aleator.model.backend.graph.Graph;
import org.aleator.model.backend.graph.MatrixExponential;
import org.aleator.model.backend.graph.Node;
import org.aleator.model.backend.graph.SingularValues;
import org.aleator.model.backend.graph.SquareSystems;
import org.aleator.model.backend.graph.TriangularSystems;
import org.aleator.model.frontend.lowering.CompileError;
import org.aleator.model.frontend.lowering.ShapeOperations;
import org.aleator.model.frontend.lowering.ShapedValue;
import org.aleator.model.frontend.syntax.Type;

/**
 * The functions of matrices that are operations of the graph. The others are written in terms of
 * these.
 */
public final class MatrixFunctions {
  private MatrixFunctions() {}

  static void define(Map<String, Builtins.Body> table) {
    table.put(
        "identity_matrix/1",
        (graph, x, library) -> square(order(x.get(0).whole("The size")), SquareSystems::identity));
    table.put(
        "diag_matrix/1",
        (graph, x, library) ->
            square(
                order(x.get(0).node().length()),
                n -> graph.scatter(x.get(0).node(), diagonal(n, n), n * n)));
    table.put(
        "diagonal/1",
        (graph, x, library) ->
            ShapedValue.vector(
                graph.gather(x.get(0).node(), diagonal(x.get(0).rows(), x.get(0).columns()))));
    table.put(
        "cholesky_decompose/1",
        (graph, x, library) ->
            square(order(x.get(0)), n -> TriangularSystems.cholesky(graph, x.get(0).node(), n)));
    table.put(
        "matrix_exp/1",
        (graph, x, library) ->
            square(order(x.get(0)), n -> MatrixExponential.of(graph, x.get(0).node(), n)));
    table.put(
        "generalized_inverse/1",
        (graph, x, library) -> {
          ShapedValue a = x.get(0);
          return ShapedValue.of(
              Type.MATRIX,
              a.columns(),
              a.rows(),
              SingularValues.pseudoinverse(graph, a.node(), a.rows(), a.columns()));
        });
    table.put(
        "_singular_values_over_vectors/1",
        (graph, x, library) -> {
          ShapedValue a = x.get(0);
          return ShapedValue.of(
              Type.MATRIX,
              1 + a.rows() + a.columns(),
              a.columns(),
              SingularValues.of(graph, a.node(), a.rows(), a.columns()));
        });
    table.put("mdivide_left/2", (graph, x, library) -> solve(graph, x.get(0), x.get(1), false));
    table.put(
        "mdivide_left_tri_low/2", (graph, x, library) -> solve(graph, x.get(0), x.get(1), true));
    table.put(
        "_log_determinant_and_sign/1",
        (graph, x, library) ->
            ShapedValue.vector(
                SquareSystems.logDeterminant(graph, x.get(0).node(), order(x.get(0)))));
    table.put(
        "_eigenvalues_over_vectors/1",
        (graph, x, library) ->
            ShapedValue.of(
                Type.MATRIX,
                order(x.get(0)) + 1,
                order(x.get(0)),
                SquareSystems.eigen(graph, x.get(0).node(), order(x.get(0)))));
    table.put(
        "_sums_by_place/3",
        (graph, x, library) ->
            ShapedValue.vector(
                graph.scatter(
                    x.get(0).node(),
                    places(x.get(1), x.get(2).whole("The size")),
                    x.get(2).whole("The size"))));
  }

  private static int[] places(ShapedValue given, int size) {
    ShapedValue indexes = given.with(given.node().settled());
    if (!indexes.node().isConstant()) {
      throw new CompileError(
          CompileError.Cause.UNSETTLED, "These indexes cannot depend on the parameters.");
    }
    return Arrays.stream(indexes.node().values())
        .mapToInt(index -> ShapeOperations.position(index, size))
        .toArray();
  }

  private static int[] diagonal(int rows, int columns) {
    return IntStream.range(0, Math.min(rows, columns)).map(i -> i * columns + i).toArray();
  }

  private static int order(int n) {
    if (n < 0) {
      throw new CompileError("A size cannot be " + n + ".");
    }
    ShapedValue.lengthOf(n, n);
    return n;
  }

  private static int order(ShapedValue a) {
    if (a.rows() != a.columns()) {
      throw new CompileError("A square matrix is needed, not " + a.declared() + ".");
    }
    return a.rows();
  }

  private static ShapedValue square(int n, IntFunction<Node> entries) {
    return ShapedValue.of(Type.MATRIX, n, n, entries.apply(n));
  }

  public static ShapedValue solve(Graph graph, ShapedValue a, ShapedValue b, boolean triangular) {
    int n = order(a);
    if (b.rows() != n) {
      throw new CompileError(
          "The sizes differ: a system of "
              + n
              + " equations cannot have "
              + b.declared()
              + " on its right.");
    }
    return b.with(
        triangular
            ? TriangularSystems.solve(graph, a.node(), b.node(), n, b.columns())
            : SquareSystems.solve(graph, a.node(), b.node(), n, b.columns()));
  }
}
