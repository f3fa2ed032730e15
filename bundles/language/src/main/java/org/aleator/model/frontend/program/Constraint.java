package org.aleator.model.frontend.program;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aleator.model.backend.graph.Graph;
import org.aleator.model.backend.graph.Node;
import org.aleator.model.frontend.lowering.CompileError;
import org.aleator.model.frontend.lowering.Frame;
import org.aleator.model.frontend.lowering.PartialEvaluator;
import org.aleator.model.frontend.lowering.ShapedValue;
import org.aleator.model.frontend.syntax.Expr;
import org.aleator.model.frontend.syntax.Stmt;
import org.aleator.model.frontend.syntax.Type;

/**
 * What a declaration asks of its variable. The maps themselves are in {@code constraints.stan} and
 * {@code programs.txt}.
 */
final class Constraint {
  private final Stmt.Declare variable;
  private final String name;
  private final Type.Slot layout;
  private final PartialEvaluator machine;
  private final Frame frame;
  private final Graph graph;
  private final List<Integer> shape;

  /** The sizes of the array, and those of what it holds. */
  private final List<Integer> outer;

  private final List<Integer> inner;

  Constraint(Stmt.Declare variable, PartialEvaluator machine, Frame frame) {
    this(variable, variable.name(), machine, frame);
  }

  private Constraint(Stmt.Declare variable, String name, PartialEvaluator machine, Frame frame) {
    this.variable = variable;
    this.name = name;
    this.layout = frame.layout(variable);
    this.machine = machine;
    this.frame = frame;
    this.graph = machine.graph();
    this.shape = layout.shape();
    this.outer = shape.subList(0, variable.type().arrays());
    this.inner = shape.subList(outer.size(), shape.size());
  }

  Type.Slot layout() {
    return layout;
  }

  /** The constraints of each slot of each tuple, in the order of their numbers. */
  private List<Constraint> slots() {
    int count = variable.slots().size();
    return IntStream.range(0, count * ShapedValue.lengthOf(outer))
        .mapToObj(
            i ->
                new Constraint(
                    variable.slots().get(i % count),
                    ElementNames.name(name, outer, i / count) + ":" + (i % count + 1),
                    machine,
                    frame))
        .toList();
  }

  /** Hands each slot its share of a node, and joins what they give. */
  private Node bySlots(
      Node all, ToIntFunction<Constraint> share, BiFunction<Constraint, Node, Node> step) {
    List<Node> results = new ArrayList<>();
    int start = 0;
    for (Constraint slot : slots()) {
      int end = start + share.applyAsInt(slot);
      results.add(step.apply(slot, graph.part(all, start, end)));
      start = end;
    }
    return graph.concat(results);
  }

  private int length() {
    return ShapedValue.lengthOf(shape);
  }

  /** The names of its coordinates. */
  List<String> coordinates() {
    if (!variable.slots().isEmpty()) {
      return slots().stream().flatMap(slot -> slot.coordinates().stream()).toList();
    }
    int count = variable.isStructured() ? ShapedValue.lengthOf(outer) * freeLength() : length();
    String free = name + (variable.isStructured() || !variable.bounds().isEmpty() ? "_free" : "");
    return IntStream.range(0, count)
        .mapToObj(
            i ->
                variable.isStructured()
                    ? ElementNames.name(free, List.of(count), i)
                    : ElementNames.name(free, layout, i))
        .toList();
  }

  private int freeLength() {
    int m = inner.get(0);
    int n = inner.get(inner.size() - 1);
    int length =
        switch (variable.keyword()) {
          case "simplex", "sum_to_zero_vector" -> n - 1;
          case "corr_matrix", "cholesky_factor_corr" -> n * (n - 1) / 2;
          case "cov_matrix", "cholesky_factor_cov" -> m < n ? -1 : n * (n + 1) / 2 + (m - n) * n;
          case "sum_to_zero_matrix" -> m < 1 || n < 1 ? -1 : (m - 1) * (n - 1);
          case "row_stochastic_matrix" -> m * (n - 1);
          case "column_stochastic_matrix" -> (m - 1) * n;
          default -> n;
        };
    if (length < 0) {
      throw new CompileError("There is no " + variable.keyword() + " of size " + inner + ".");
    }
    return length;
  }

  /** A bound; one for each element of a vector serves for every vector of an array. */
  private ShapedValue bound(String which, double otherwise) {
    Expr written = variable.bounds().get(which);
    ShapedValue bound =
        written == null ? ShapedValue.scalar(graph.constant(otherwise)) : frame.value(written);
    if (bound.shape().isEmpty()) {
      return bound;
    } else if (!bound.shape().equals(shape) && !bound.shape().equals(inner)) {
      throw new CompileError(
          "The "
              + which
              + " of "
              + name
              + " is "
              + bound.declared()
              + ", and must be one number or have the variable's size.");
    }
    return ShapedValue.vector(
        graph.gather(
            bound.node(),
            IntStream.range(0, ShapedValue.lengthOf(shape))
                .map(i -> i % bound.node().length())
                .toArray()));
  }

  private boolean isAffine() {
    return variable.bounds().containsKey("offset") || variable.bounds().containsKey("multiplier");
  }

  /**
   * The function of this name, of each number and the two ends or the offset and the multiplier.
   */
  private Node each(String suffix, Node x) {
    List<ShapedValue> arguments =
        List.of(
            ShapedValue.vector(x),
            isAffine() ? bound("offset", 0) : bound("lower", Double.NEGATIVE_INFINITY),
            isAffine() ? bound("multiplier", 1) : bound("upper", Double.POSITIVE_INFINITY));
    graph.at(variable.at());
    return machine
        .library()
        .each((isAffine() ? "_affine" : "_bounded") + suffix, arguments, graph)
        .node();
  }

  /** The function of this name, of each vector or matrix in the array. */
  private Node eachItem(
      String suffix, Node all, List<Integer> itemShape, Type type, ShapedValue... more) {
    int count = ShapedValue.lengthOf(outer);
    int length = ShapedValue.lengthOf(itemShape);
    List<Node> results = new ArrayList<>();
    graph
        .unrolling()
        .within(
            count,
            () -> {
              for (int i = 0; i < count; i++) {
                ShapedValue item =
                    new ShapedValue(
                        itemShape, graph.slice(all, i * length, (i + 1) * length), type);
                results.add(
                    frame
                        .call(
                            "_" + variable.keyword() + suffix,
                            variable.at(),
                            Stream.concat(Stream.of(item), Stream.of(more))
                                .toArray(ShapedValue[]::new))
                        .node());
              }
            });
    return graph.concat(results);
  }

  private Type itemType() {
    return new Type(variable.type().base(), 0);
  }

  /** The variable at these coordinates. The log Jacobian is added to the machine's. */
  ShapedValue constrain(Node free) {
    Node node = free;
    if (!variable.slots().isEmpty()) {
      node =
          bySlots(
              free, slot -> slot.coordinates().size(), (slot, part) -> slot.constrain(part).node());
    } else if (variable.isStructured()) {
      node =
          eachItem(
              "",
              free,
              List.of(freeLength()),
              Type.VECTOR,
              ShapedValue.of(inner.get(0)),
              ShapedValue.of(inner.get(inner.size() - 1)));
    } else if (!variable.bounds().isEmpty()) {
      machine.add(graph.sum(each("_jacobian", free)), true);
      node = each("", free);
    }
    return new ShapedValue(shape, node, layout.type());
  }

  /** The coordinates of a value. */
  Node release(Node value) {
    if (!variable.slots().isEmpty()) {
      return bySlots(value, Constraint::length, Constraint::release);
    }
    return variable.isStructured()
        ? eachItem("_free", value, inner, itemType())
        : variable.bounds().isEmpty() ? value : each("_free", value);
  }

  /** Rejects a value that breaks it. */
  void check(Node value, String prefix) {
    if (!variable.slots().isEmpty()) {
      bySlots(
          value,
          Constraint::length,
          (slot, part) -> {
            slot.check(part, prefix);
            return part;
          });
    } else if (variable.isStructured()) {
      Node faults = eachItem("_fault", value, inner, itemType());
      machine.rejectIf(
          graph.sum(faults),
          () ->
              prefix
                  + ElementNames.name(name, outer, first(faults))
                  + " is not a valid "
                  + variable.keyword()
                  + ".");
    } else if (!variable.bounds().isEmpty() && !isAffine()) {
      Node faults = each("_fault", value);
      machine.rejectIf(
          graph.sum(faults),
          () -> {
            int i = first(faults);
            return prefix
                + ElementNames.name(name, shape, i)
                + " is "
                + shown(value, i)
                + ", and must be "
                + Stream.of("lower", "upper")
                    .filter(variable.bounds()::containsKey)
                    .map(
                        end ->
                            (end.equals("lower") ? "at least " : "at most ")
                                + shown(bound(end, 0).node(), i))
                    .collect(Collectors.joining(" and "))
                + ".";
          });
    }
  }

  private String shown(Node node, int place) {
    return ShapedValue.scalar(graph.element(node, place)).printed().orElse("?");
  }

  private static int first(Node faults) {
    return IntStream.range(0, faults.length())
        .filter(i -> faults.settled().values()[i] != 0)
        .findFirst()
        .orElse(0);
  }
}
