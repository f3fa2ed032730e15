package org.aleator.model.backend.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.aleator.model.backend.graph.Tape.Action;

/**
 * Scalar operations that depend on each other in a long chain. The result is the argument, followed
 * by the value of every step. The steps are cut into blocks, as a rule one for each iteration.
 *
 * <p>Once those values are known, the derivatives of the steps no longer depend on each other. So
 * they are worked out as arrays, and only a linear sweep back through them is sequential.
 */
final class ScalarRecurrence implements Tape.Operation {
  /** This keeps a block's method small enough for the JIT. */
  private static final int LONGEST_BLOCK = 48;

  private final int inputs;
  private final BitSet constants;
  private final List<Primitive> primitives;
  private final int[][] arguments;

  /** The first step of each block, and then the number of steps. */
  private final List<Integer> starts = new ArrayList<>(List.of(0));

  /**
   * Steps, whose arguments are places of the result. The set marks the inputs that are constants.
   */
  ScalarRecurrence(int inputs, BitSet constants, List<Node> steps, int[][] arguments) {
    this.inputs = inputs;
    this.constants = constants;
    this.primitives = steps.stream().map(Node::primitive).toList();
    this.arguments = arguments;
    int closing = steps.get(steps.size() - 1).site();
    for (int i = 0; i < steps.size(); i++) {
      if (steps.get(i).site() == closing
          || i + 1 - starts.get(starts.size() - 1) == LONGEST_BLOCK) {
        starts.add(i + 1);
      }
    }
  }

  /** Whether the node can be a step. */
  static boolean takes(Node node) {
    return node.type() == Node.Type.MAP
        && node.length() == 1
        && (node.primitive() instanceof Arithmetic || node.primitive() instanceof StaticPrimitive);
  }

  @Override
  public Tape tape() {
    Tape tape = new Tape();
    for (int block = 0; block + 1 < starts.size(); block++) {
      int first = inputs + starts.get(block);
      for (int i = starts.get(block); i < starts.get(block + 1); i++) {
        for (int place : arguments[i]) {
          if (place >= first) {
            tape.add(Action.GET, place - first);
          } else {
            tape.add(Action.LOAD, Tape.OUTPUT, place);
          }
        }
        tape.apply(primitives.get(i))
            .add(Action.SET, inputs + i - first)
            .add(Action.STORE, inputs + i - first, inputs + i);
      }
      tape.endBlock();
    }
    return tape;
  }

  @Override
  public Optional<Node> adjoint(Graph graph, Node node, Node adjoint, int argument) {
    Map<Primitive, List<Integer>> curved = new LinkedHashMap<>();
    int[][] places = new int[arguments.length][];
    for (int i = 0; i < places.length; i++) {
      places[i] = new int[arguments[i].length];
      if (!isPlain(primitives.get(i))) {
        Arrays.fill(places[i], -1);
        curved.computeIfAbsent(primitives.get(i), primitive -> new ArrayList<>()).add(i);
      }
    }
    List<Node> slopes = new ArrayList<>();
    int next = 0;
    for (Map.Entry<Primitive, List<Integer>> kind : curved.entrySet()) {
      List<Integer> steps = kind.getValue();
      Node all =
          graph.map(
              kind.getKey(),
              IntStream.range(0, arguments[steps.get(0)].length)
                  .mapToObj(j -> values(graph, node, steps, i -> arguments[i][j]))
                  .toArray(Node[]::new));
      for (int j = 0; j < all.arguments().size(); j++) {
        int which = j;
        Optional<Node> partial =
            steps.stream().allMatch(i -> constants.get(arguments[i][which]))
                ? Optional.empty()
                : kind.getKey().partial(graph, all, j);
        if (partial.isPresent()) {
          slopes.add(
              graph.spread(
                  graph.replace(partial.get(), all, values(graph, node, steps, i -> inputs + i)),
                  steps.size()));
          for (int step : steps) {
            places[step][j] = next++;
          }
        }
      }
    }
    return Optional.of(
        graph.slice(
            graph.block(
                new Sweep(places),
                node.length(),
                graph.spread(adjoint, node.length()),
                node,
                graph.concat(slopes)),
            0,
            inputs));
  }

  /** Whether its derivatives are 1, -1 or its own arguments. */
  private static boolean isPlain(Primitive primitive) {
    return primitive == SquaredRoot.INSTANCE
        || primitive == Arithmetic.ADD
        || primitive == Arithmetic.SUBTRACT
        || primitive == Arithmetic.NEGATE
        || primitive == Arithmetic.MULTIPLY;
  }

  private static Node values(Graph graph, Node node, List<Integer> steps, IntUnaryOperator place) {
    return graph.gather(node, steps.stream().mapToInt(place::applyAsInt).toArray());
  }

  @Override
  public boolean masks() {
    return primitives.stream().anyMatch(Primitive::masks);
  }

  /**
   * Passes adjoints back, given them, the values and the slopes. An adjoint of 0 passes nothing, so
   * that a step that was not used cannot spread its NaN.
   */
  private final class Sweep implements Tape.Operation {
    private static final int VALUES = 1;
    private static final int SLOPES = 2;

    /** For each argument of each step, the place of its slope; -1 if that is zero. */
    private final int[][] slopes;

    Sweep(int[][] slopes) {
      this.slopes = slopes;
    }

    @Override
    public Tape tape() {
      Tape tape = new Tape();
      for (int block = starts.size() - 2; block >= 0; block--) {
        int from = starts.get(block);
        int to = starts.get(block + 1);
        for (int i = from; i < to; i++) {
          tape.add(Action.LOAD, Tape.OUTPUT, inputs + i).add(Action.SET, i - from);
        }
        for (int i = to - 1; i >= from; i--) {
          for (int j = 0; j < arguments[i].length; j++) {
            if (slopes[i][j] >= 0 && !constants.get(arguments[i][j])) {
              pass(tape.add(Action.GET, i - from), i, j, inputs + from);
            }
          }
        }
        tape.endBlock();
      }
      return tape;
    }

    /**
     * Multiplies the step's adjoint, which is on the stack, by a slope, and adds it to the
     * argument's.
     */
    private void pass(Tape tape, int step, int j, int first) {
      Primitive primitive = primitives.get(step);
      if (primitive == Arithmetic.MULTIPLY) {
        tape.add(Action.LOAD, VALUES, arguments[step][1 - j]).apply(Arithmetic.SCALE);
      } else if (!isPlain(primitive)) {
        tape.add(Action.LOAD, SLOPES, slopes[step][j]).apply(Arithmetic.SCALE);
      } else if (primitive == Arithmetic.NEGATE || (primitive == Arithmetic.SUBTRACT && j == 1)) {
        tape.apply(Arithmetic.NEGATE);
      }
      int place = arguments[step][j];
      if (place >= first) {
        tape.add(Action.GET, place - first).apply(Arithmetic.ADD).add(Action.SET, place - first);
      } else {
        tape.add(Action.SET, LONGEST_BLOCK).add(Action.ADD_TO, LONGEST_BLOCK, place);
      }
    }

    @Override
    public Optional<Node> adjoint(Graph graph, Node node, Node adjoint, int argument) {
      throw new IllegalStateException("A recurrence has no second derivative");
    }
  }
}
