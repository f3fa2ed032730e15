package org.aleator.model.graph;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * Scalar operations that depend on each other in a long chain, as a compact list of steps. The
 * result is the argument, followed by the value of every step.
 *
 * <p>Once those values are known, the derivatives of the steps no longer depend on each other. So
 * they are worked out as arrays, and only the linear {@link Sweep} through them is sequential.
 */
final class Recurrence implements ArrayOp {
  /** The most arguments of a step. */
  static final int ARITY = 3;

  private static final int ADD = 0;
  private static final int SUBTRACT = 1;
  private static final int MULTIPLY = 2;
  private static final int DIVIDE = 3;
  private static final int NEGATE = 4;
  private static final int ROOT = 5;
  private static final int CALL = 6;

  private final int inputs;
  private final BitSet constants;
  private final List<Primitive> primitives;
  private final int[][] arguments;

  /** For each step: its operation, and the places of three arguments. */
  private final int[] code;

  private final Call[] calls;

  private interface Call {
    double apply(double a, double b, double c);
  }

  /**
   * Steps, whose arguments are places of the result. The set marks the inputs that are constants.
   */
  Recurrence(int inputs, BitSet constants, List<Primitive> primitives, int[][] arguments) {
    this.inputs = inputs;
    this.constants = constants;
    this.primitives = primitives;
    this.arguments = arguments;
    this.code = new int[4 * arguments.length];
    Map<Primitive, Integer> codes =
        new HashMap<>(
            Map.of(
                Arithmetic.ADD,
                ADD,
                Arithmetic.SUBTRACT,
                SUBTRACT,
                Arithmetic.MULTIPLY,
                MULTIPLY,
                Arithmetic.DIVIDE,
                DIVIDE,
                Arithmetic.NEGATE,
                NEGATE));
    List<Call> called = new ArrayList<>();
    for (int i = 0; i < arguments.length; i++) {
      int arity = arguments[i].length;
      code[4 * i] =
          codes.computeIfAbsent(
              primitives.get(i),
              primitive -> {
                if (primitive instanceof StaticPrimitive known
                    && known.method().getName().equals("sqrt")) {
                  return ROOT;
                }
                called.add(callOf(primitive, arity));
                return CALL + called.size() - 1;
              });
      System.arraycopy(arguments[i], 0, code, 4 * i + 1, arity);
    }
    this.calls = called.toArray(Call[]::new);
  }

  private static Call callOf(Primitive primitive, int arity) {
    if (primitive instanceof Arithmetic) {
      return primitive == Arithmetic.SELECT
          ? Arithmetic::select
          : (a, b, c) -> Arithmetic.scale(a, b);
    }
    if (!(primitive instanceof StaticPrimitive known)) {
      return (a, b, c) -> primitive.apply(Arrays.copyOf(new double[] {a, b, c}, arity));
    }
    try {
      MethodHandle handle =
          MethodHandles.dropArguments(
              MethodHandles.lookup().unreflect(known.method()),
              arity,
              Collections.<Class<?>>nCopies(ARITY - arity, double.class));
      return (a, b, c) -> {
        try {
          return (double) handle.invokeExact(a, b, c);
        } catch (Throwable e) {
          throw new IllegalStateException("Cannot call " + known.method(), e);
        }
      };
    } catch (IllegalAccessException e) {
      throw new IllegalStateException("Cannot reach " + known.method(), e);
    }
  }

  /** Most steps use the one before, whose value is taken from a register and not through memory. */
  @Override
  public void apply(double[][] x, double[] v) {
    System.arraycopy(x[0], 0, v, 0, inputs);
    int[] steps = code;
    double last = v[inputs - 1];
    for (int i = 0, previous = inputs - 1; i < steps.length; i += 4) {
      double a = steps[i + 1] == previous ? last : v[steps[i + 1]];
      double b = steps[i + 2] == previous ? last : v[steps[i + 2]];
      last =
          switch (steps[i]) {
            case ADD -> a + b;
            case SUBTRACT -> a - b;
            case MULTIPLY -> a * b;
            case DIVIDE -> a / b;
            case NEGATE -> -a;
            case ROOT -> Math.sqrt(a);
            default -> calls[steps[i] - CALL].apply(a, b, v[steps[i + 3]]);
          };
      v[++previous] = last;
    }
  }

  @Override
  public Optional<Node> adjoint(Graph graph, Node node, Node adjoint, int argument) {
    // A weight is a place in the values, followed by 1, -1 and then the derivatives of other
    // primitives.
    int one = node.length();
    List<Node> weights = new ArrayList<>(List.of(graph.constant(new double[] {1, -1})));
    int[][] places = new int[arguments.length][];
    Map<Primitive, List<Integer>> others = new LinkedHashMap<>();
    for (int i = 0; i < places.length; i++) {
      places[i] =
          switch (code[4 * i]) {
            case ADD -> new int[] {one, one};
            case SUBTRACT -> new int[] {one, one + 1};
            case NEGATE -> new int[] {one + 1};
            case MULTIPLY -> new int[] {arguments[i][1], arguments[i][0]};
            default -> {
              others.computeIfAbsent(primitives.get(i), primitive -> new ArrayList<>()).add(i);
              yield new int[] {-1, -1, -1};
            }
          };
    }
    int next = one + 2;
    for (Map.Entry<Primitive, List<Integer>> kind : others.entrySet()) {
      List<Integer> steps = kind.getValue();
      Node all = together(graph, node, kind.getKey(), steps);
      for (int j = 0; j < all.arguments().size(); j++) {
        int which = j;
        Optional<Node> partial =
            steps.stream().allMatch(i -> constants.get(arguments[i][which]))
                ? Optional.empty()
                : kind.getKey().partial(graph, all, j);
        if (partial.isPresent()) {
          weights.add(
              graph.spread(
                  graph.replace(partial.get(), all, values(graph, node, steps, i -> inputs + i)),
                  steps.size()));
          for (int step : steps) {
            places[step][j] = next++;
          }
        }
      }
    }
    Node swept =
        graph.block(
            sweep(places),
            node.length(),
            graph.spread(adjoint, node.length()),
            node,
            graph.concat(weights));
    return Optional.of(graph.slice(swept, 0, inputs));
  }

  /** The steps of one primitive, as one map of arrays. */
  private Node together(Graph graph, Node node, Primitive primitive, List<Integer> steps) {
    return graph.map(
        primitive,
        IntStream.range(0, arguments[steps.get(0)].length)
            .mapToObj(j -> values(graph, node, steps, i -> arguments[i][j]))
            .toArray(Node[]::new));
  }

  private static Node values(Graph graph, Node node, List<Integer> steps, IntUnaryOperator place) {
    return graph.gather(node, steps.stream().mapToInt(place::applyAsInt).toArray());
  }

  private Sweep sweep(int[][] weights) {
    IntStream.Builder edges = IntStream.builder();
    for (int i = arguments.length - 1; i >= 0; i--) {
      for (int j = 0; j < arguments[i].length; j++) {
        if (weights[i][j] >= 0 && !constants.get(arguments[i][j])) {
          edges.add(inputs + i).add(arguments[i][j]).add(weights[i][j]);
        }
      }
    }
    return new Sweep(edges.build().toArray());
  }

  @Override
  public boolean isLinear(boolean[] varying) {
    return false;
  }

  @Override
  public boolean masks() {
    return primitives.stream().anyMatch(Primitive::masks);
  }

  /**
   * Passes adjoints back along edges, each a step, one of its arguments and a weight. An adjoint of
   * 0 passes nothing, so that a step that was not used cannot spread its NaN.
   */
  private record Sweep(int[] edges) implements ArrayOp {
    @Override
    public void apply(double[][] x, double[] out) {
      System.arraycopy(x[0], 0, out, 0, out.length);
      double[] values = x[1];
      double[] others = x[2];
      int step = -1;
      double adjoint = 0;
      int held = 0;
      double sum = out[0];
      for (int e = 0; e < edges.length; e += 3) {
        if (edges[e] != step) {
          step = edges[e];
          out[held] = sum;
          adjoint = step == held ? sum : out[step];
          held = step - 1;
          sum = out[held];
        }
        if (adjoint != 0) {
          int place = edges[e + 2];
          double weight = place < values.length ? values[place] : others[place - values.length];
          if (edges[e + 1] == held) {
            sum += adjoint * weight;
          } else {
            out[edges[e + 1]] += adjoint * weight;
          }
        }
      }
      out[held] = sum;
    }

    @Override
    public Optional<Node> adjoint(Graph graph, Node node, Node adjoint, int argument) {
      throw new IllegalStateException("A recurrence has no second derivative");
    }

    @Override
    public boolean isLinear(boolean[] varying) {
      return false;
    }
  }
}
