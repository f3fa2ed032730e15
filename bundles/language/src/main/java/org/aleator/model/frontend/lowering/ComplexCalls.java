package org.aleator.model.frontend.lowering;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.aleator.model.backend.graph.Graph;

/**
 * The library's functions of complex values. Most follow from the real function, because it is
 * linear in the value or in each of two. The rest are in {@code complex.stan}.
 */
final class ComplexCalls {
  private static final Set<String> LINEAR_IN_FIRST =
      Set.of(
          "block col row sub_col sub_row cumulative_sum diag_matrix diagonal head tail segment minus plus rep_array rep_matrix rep_vector rep_row_vector reverse sum to_array_1d to_array_2d to_matrix to_vector to_row_vector trace transpose symmetrize_from_lower_tri"
              .split(" "));
  private static final Set<String> LINEAR_IN_ALL =
      Set.of("add", "subtract", "add_diag", "append_array", "append_row", "append_col");
  private static final Set<String> BILINEAR =
      Set.of("multiply", "elt_multiply", "diag_pre_multiply", "diag_post_multiply");
  private static final Set<String> ALWAYS_COMPLEX =
      Set.of(
          "to_complex polar get_real get_imag arg norm conj proj fft inv_fft fft2 inv_fft2 eigenvalues eigenvectors eigendecompose complex_schur_decompose complex_schur_decompose_t complex_schur_decompose_u"
              .split(" "));

  private final Calls calls;
  private final Graph graph;
  private final int at;

  ComplexCalls(Calls calls, Graph graph, int at) {
    this.calls = calls;
    this.graph = graph;
    this.at = at;
  }

  static boolean takes(String name, List<ShapedValue> arguments) {
    for (ShapedValue argument : arguments) {
      if (argument.type().isComplex()) {
        return !name.startsWith("_");
      }
    }
    return ALWAYS_COMPLEX.contains(name);
  }

  ShapedValue call(String name, List<ShapedValue> x) {
    if (name.equals("to_complex")) {
      return ComplexParts.join(
          graph,
          x.isEmpty() ? ShapedValue.of(0) : x.get(0),
          x.size() < 2 ? ShapedValue.of(0) : x.get(1));
    } else if (name.equals("get_real") || name.equals("get_imag")) {
      return part(x.get(0), name.equals("get_imag"));
    } else if (LINEAR_IN_FIRST.contains(name) || LINEAR_IN_ALL.contains(name)) {
      return ComplexParts.join(graph, linear(name, x, false), linear(name, x, true));
    } else if (BILINEAR.contains(name)) {
      ShapedValue real = product(name, x, false, false);
      ShapedValue mixed = product(name, x, false, true);
      return ComplexParts.join(
          graph,
          real.with(graph.subtract(real.node(), product(name, x, true, true).node())),
          mixed.with(graph.add(mixed.node(), product(name, x, true, false).node())));
    }
    return calls.ofLibrary(
        "_complex_" + name,
        name.equals("polar")
            ? x
            : x.stream().map(value -> value.as(value.type().complex(), graph)).toList(),
        at);
  }

  private ShapedValue part(ShapedValue z, boolean imaginary) {
    return imaginary ? ComplexParts.imaginary(graph, z) : ComplexParts.real(graph, z);
  }

  private ShapedValue linear(String name, List<ShapedValue> x, boolean imaginary) {
    return calls.ofLibrary(
        name,
        IntStream.range(0, x.size())
            .mapToObj(
                i -> i == 0 || LINEAR_IN_ALL.contains(name) ? part(x.get(i), imaginary) : x.get(i))
            .toList(),
        at);
  }

  private ShapedValue product(String name, List<ShapedValue> x, boolean first, boolean second) {
    return calls.ofLibrary(
        name,
        List.of(part(x.get(0), first), part(x.get(1), second)),
        at + (first ? 1 : 0) + (second ? 2 : 0));
  }
}
