package org.aleator.model.frontend.lowering;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aleator.api.InputException;
import org.aleator.model.backend.calls.CompiledCall;
import org.aleator.model.backend.calls.Differentiable;
import org.aleator.model.backend.calls.Loop;
import org.aleator.model.backend.graph.Graph;
import org.aleator.model.backend.graph.Node;
import org.aleator.model.frontend.syntax.Expr;
import org.aleator.model.frontend.syntax.Stmt;
import org.aleator.model.frontend.syntax.Type;
import org.aleator.model.library.CompiledParts;

/**
 * Runs the rest of a loop as one {@link Loop} node, when it cannot be unrolled or is too long to
 * be. Its state is whether it goes on, its index, what it has added to the target and to the
 * Jacobian, and the variables that it assigns.
 */
final class RolledLoop {
  private static final int OWN_STATE = 4;

  /**
   * A loop is too long to unroll if it would make this many nodes, or this many known iterations.
   */
  private static final int MOST_NODES = 1_000_000;

  private static final int MOST_TICKS = 400_000;

  /** Each step copies the state, so a loop that fills a long array is better unrolled. */
  private static final int SMALL_STATE = 256;

  private static final int LARGEST_STATE = 20_000;

  /** After so many compilations of one loop, its integers are no longer built in. */
  private static final int MOST_SPECIALISED = 4;

  private final Frame frame;
  private final Graph graph;
  private final Stmt loop;
  private final int nodesBefore;
  private final long ticksBefore;
  private boolean declined;

  RolledLoop(Frame frame, Stmt loop) {
    this.frame = frame;
    this.graph = frame.graph;
    this.loop = loop;
    this.nodesBefore = graph.size();
    this.ticksBefore = frame.machine.ticks();
  }

  /** Whether the caller is to unroll another iteration of a while loop, whose condition is this. */
  boolean continuesWhile(Node condition, int done) {
    if (condition.is(0)) {
      return false;
    } else if (condition.isConstant() && (frame.guard.isConstant() || done < 64)) {
      return !(isTooLong(done, 2.0 * done)
          && roll(condition, Frame.FALSE, Frame.FALSE, SMALL_STATE));
    }
    require(roll(condition, Frame.FALSE, Frame.FALSE, LARGEST_STATE));
    return false;
  }

  /** Runs a for loop whose ends are not known. */
  void runFor(Node first, Node last) {
    require(roll(atMost(frame, first, last), first, last, LARGEST_STATE));
  }

  /** Runs the rest of a for loop from this index, if it would be too long to unroll. */
  boolean finishes(Node index, int done, int count) {
    return isTooLong(done, count)
        && roll(
            Frame.TRUE, index, graph.constant(index.values()[0] + count - done - 1), SMALL_STATE);
  }

  private static void require(boolean rolled) {
    if (!rolled) {
      throw new CompileError(
          CompileError.Cause.UNSETTLED, "The length of this loop depends on the parameters.");
    }
  }

  private boolean isTooLong(int done, double expected) {
    if (declined || done == 0 || Integer.bitCount(done) != 1 || graph.isTraced()) {
      return false;
    }
    int nodes = graph.size() - nodesBefore;
    long ticks = frame.machine.ticks() - ticksBefore;
    return nodes + ticks > 2000
        && (nodes > 0
            ? nodes * expected / done > MOST_NODES
            : ticks * expected / done > MOST_TICKS);
  }

  private static Node atMost(Frame in, Node a, Node b) {
    return in.expressions.binary("<=", ShapedValue.scalar(a), ShapedValue.scalar(b), 0).node();
  }

  private boolean roll(Node begins, Node index, Node last, int longestState) {
    declined = true;
    List<Stmt> statements = loop.all().toList();
    Set<String> read = new TreeSet<>();
    statements.stream().flatMap(Stmt::expressions).forEach(expr -> expr.collectNames(read));
    read.retainAll(frame.variables.keySet());
    statements.forEach(
        statement ->
            read.remove(
                statement instanceof Stmt.Declare local
                    ? local.name()
                    : statement instanceof Stmt.For inner ? inner.name() : ""));
    List<String> written =
        statements.stream()
            .flatMap(
                statement ->
                    statement instanceof Stmt.Assign assign
                        ? assign.place().targets()
                        : Stream.empty())
            .map(Expr.Name::name)
            .distinct()
            .filter(read::remove)
            .toList();
    List<ShapedValue> carried = written.stream().map(frame::value).toList();
    int length = OWN_STATE + carried.stream().mapToInt(value -> value.node().length()).sum();
    if (length > longestState || statements.stream().anyMatch(Stmt.Return.class::isInstance)) {
      return false;
    }
    List<ShapedValue> values = read.stream().map(frame::value).toList();
    List<Object> site =
        List.of(
            loop.at(),
            frame.isLibrary() ? System.identityHashCode(loop) : 0,
            carried.stream().map(ShapedValue::declared).toList());
    CompiledParts parts = frame.machine.library().parts();
    for (boolean general :
        parts.count(site) > MOST_SPECIALISED ? List.of(true, false) : List.of(false)) {
      Captured captured = new Captured(values, general);
      Optional<CompiledCall> step =
          parts
              .get(
                  site,
                  captured.key(),
                  () -> step(written, carried, List.copyOf(read), captured, length))
              .map(CompiledCall.class::cast);
      if (step.isPresent()) {
        List<Node> inputs =
            new ArrayList<>(
                List.of(frame.both(frame.reached(), begins), index, Frame.FALSE, Frame.FALSE));
        carried.forEach(value -> inputs.add(value.node()));
        inputs.add(last);
        inputs.addAll(captured.nodes());
        graph.at(frame.siteOf(loop.at()));
        return adopt(
            new Loop(step.get(), length, frame.machine.library().run()).call(graph, length, inputs),
            written);
      }
    }
    return false;
  }

  /**
   * A known loop that was rejected is left to be interpreted, which finds the place and the reason.
   */
  private boolean adopt(Node state, List<String> written) {
    if (state.isConstant() && !Double.isFinite(state.values()[2])) {
      return false;
    }
    frame.machine.add(graph.element(state, 2), false);
    frame.machine.add(graph.element(state, 3), true);
    int start = OWN_STATE;
    for (String name : written) {
      Place place = Place.of(frame.variable(name));
      place.write(graph, graph.slice(state, start, start + place.view().length()));
      start += place.view().length();
    }
    return true;
  }

  /** One iteration, from state to state; none if the body needs to know what only the loop does. */
  private Optional<Differentiable> step(
      List<String> written,
      List<ShapedValue> carried,
      List<String> read,
      Captured captured,
      int length) {
    Graph own = Graph.tuned();
    Frame inner = frame.twin(frame.machine.inner(own, true));
    Node input = own.input(0, length + 1 + captured.length());
    int start = OWN_STATE;
    for (int i = 0; i < written.size(); i++) {
      int end = start + carried.get(i).node().length();
      inner.bind(written.get(i), carried.get(i).with(own.slice(input, start, end)));
      start = end;
    }
    List<ShapedValue> values = captured.within(own, input, length + 1);
    IntStream.range(0, read.size()).forEach(i -> inner.bind(read.get(i), values.get(i)));
    Node next = own.add(own.element(input, 1), Frame.TRUE);
    Node goesOn;
    try {
      if (loop instanceof Stmt.For counted) {
        inner.bind(counted.name(), new ShapedValue(List.of(), own.element(input, 1), Type.INT));
      }
      new Execution(inner).iterate(loop.inner().get(0));
      goesOn =
          inner.both(
              inner.guard,
              loop instanceof Stmt.While open
                  ? inner.expressions.condition(open.condition())
                  : atMost(inner, next, own.element(input, length)));
    } catch (InputException | CompileError e) {
      return Optional.empty();
    }
    Node added = inner.machine.target(false);
    Node target = own.add(own.element(input, 2), added);
    List<Node> state =
        new ArrayList<>(
            List.of(
                added.is(0)
                    ? goesOn
                    : inner.both(goesOn, atMost(inner, own.constant(-Double.MAX_VALUE), target)),
                next,
                target,
                own.add(own.element(input, 3), inner.machine.jacobian())));
    written.forEach(name -> state.add(inner.value(name).node()));
    return inner.machine.printsLater()
        ? Optional.empty()
        : Optional.of(new CompiledCall(own.concat(state), input.length()));
  }
}
