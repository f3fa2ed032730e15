package org.aleator.model.frontend.lowering;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.aleator.model.backend.calls.Loop;
import org.aleator.model.backend.graph.Graph;
import org.aleator.model.backend.graph.Node;
import org.aleator.model.frontend.syntax.Expr;
import org.aleator.model.frontend.syntax.Routine;
import org.aleator.model.frontend.syntax.Stmt;
import org.aleator.model.frontend.syntax.Type;

/** Runs the statements of one {@link Frame}. */
final class Execution {

  /** What the graph is told of a loop whose length is not known beforehand. */
  private static final int PRESUMED_ITERATIONS = 8;

  private final Frame frame;
  private final Graph graph;
  private final Expressions expressions;
  private final List<Result> results = new ArrayList<>();

  /** The condition under which the innermost loop has met a continue in this iteration. */
  private Node continued = Frame.FALSE;

  /**
   * How many breaks and continues have been run, by which a branch knows whether it was left early.
   */
  private int jumps;

  private record Result(Node condition, ShapedValue value) {}

  Execution(Frame frame) {
    this.frame = frame;
    this.graph = frame.graph;
    this.expressions = frame.expressions;
  }

  /** The value of a function's body: that of the first return whose condition holds. */
  ShapedValue result(Routine routine) {
    run(routine.body());
    if (routine.result().equals(Type.VOID)) {
      return new ShapedValue(List.of(), Frame.FALSE, Type.VOID);
    } else if (results.isEmpty()) {
      throw frame.placed(
          new CompileError(CompileError.Cause.UNSETTLED, routine.name() + " ends without a value."),
          routine.at());
    }
    frame.rejectIf(
        frame.guard.is(0) ? Frame.FALSE : Frame.TRUE,
        routine.at(),
        () -> routine.name() + " ends without a value.");
    results.replaceAll(
        result -> new Result(result.condition(), result.value().as(routine.result(), graph)));
    ShapedValue value = results.get(results.size() - 1).value();
    for (int i = results.size() - 2; i >= 0; i--) {
      Result earlier = results.get(i);
      if (!earlier.value().hasSizes(value.type(), value.shape())) {
        throw new CompileError(
            CompileError.Cause.UNSETTLED,
            "The size of the result of " + routine.name() + " cannot depend on the parameters.");
      }
      graph.at(frame.siteOf(routine.at() + i));
      value = value.with(graph.select(earlier.condition(), earlier.value().node(), value.node()));
    }
    return value;
  }

  void run(Stmt statement) {
    try {
      if (statement instanceof Stmt.Sequence sequence) {
        for (int i = 0; i < sequence.statements().size() && !frame.guard.is(0); i++) {
          run(sequence.statements().get(i));
        }
      } else if (statement instanceof Stmt.Assign assign) {
        assign(assign);
      } else if (statement instanceof Stmt.Declare variable) {
        declare(variable);
      } else if (statement instanceof Stmt.Increment increment) {
        add(expressions.value(increment.value()).node(), increment.jacobian(), statement);
      } else if (statement instanceof Stmt.Sample sample) {
        add(new Calls(frame).sample(sample), false, statement);
      } else if (statement instanceof Stmt.Perform perform) {
        perform(perform.call());
      } else {
        steer(statement);
      }
    } catch (CompileError e) {
      throw frame.placed(e, statement.at());
    }
  }

  private void steer(Stmt statement) {
    if (statement instanceof Stmt.For loop) {
      forLoop(loop);
    } else if (statement instanceof Stmt.While loop) {
      RolledLoop rolled = new RolledLoop(frame, loop);
      repeat(
          PRESUMED_ITERATIONS,
          i -> rolled.continuesWhile(expressions.condition(loop.condition()), i),
          loop.body());
    } else if (statement instanceof Stmt.If branch) {
      branch(branch);
    } else if (statement instanceof Stmt.Jump jump) {
      continued = jump.breaks() ? continued : graph.add(continued, frame.guard);
      frame.guard = Frame.FALSE;
      jumps++;
    } else {
      ((Stmt.Return) statement)
          .value()
          .ifPresent(value -> results.add(new Result(frame.guard, expressions.value(value))));
      frame.outer = frame.both(frame.outer, frame.not(frame.guard));
      frame.guard = Frame.FALSE;
    }
  }

  private void add(Node terms, boolean jacobian, Stmt statement) {
    graph.at(frame.siteOf(~statement.at()));
    frame.machine.add(graph.select(frame.reached(), graph.sum(terms), Frame.FALSE), jacobian);
  }

  private void declare(Stmt.Declare variable) {
    Type.Slot layout = frame.layout(variable);
    Node start =
        variable.value().isPresent()
            ? fitted(expressions.value(variable.value().get()), layout.type(), layout.shape())
            : graph.constant(undefined(layout));
    frame.bind(variable.name(), new ShapedValue(layout.shape(), start, layout.type()));
  }

  private static double[] undefined(Type.Slot layout) {
    double[] item =
        layout.type().slots().isEmpty()
            ? new double[] {layout.type().base() == Type.Base.INT ? Integer.MIN_VALUE : Double.NaN}
            : layout.type().slots().stream()
                .flatMapToDouble(slot -> Arrays.stream(undefined(slot)))
                .toArray();
    double[] all = new double[ShapedValue.lengthOf(layout.shape())];
    Arrays.setAll(all, i -> item[i % item.length]);
    return all;
  }

  private Node fitted(ShapedValue given, Type type, List<Integer> shape) {
    ShapedValue value = given.as(type, graph);
    if (!value.hasSizes(type, shape)
        && !(value.node().length() == 0 && ShapedValue.lengthOf(shape) == 0)) {
      throw new CompileError(
          "Cannot assign " + given.declared() + " to " + ShapedValue.declared(type, shape) + ".");
    }
    return value.node();
  }

  private void assign(Stmt.Assign assign) {
    write(assign.place(), expressions.value(assign.value()), assign);
  }

  private void write(Expr target, ShapedValue given, Stmt.Assign assign) {
    ShapedValue value = given;
    if (target.calls("(")) {
      List<ShapedValue> slots = Tuples.slots(graph, value);
      for (int k = 0; k < slots.size(); k++) {
        write(target.parts().get(k), slots.get(k), assign);
      }
      return;
    }
    Place place = expressions.place(target, true);
    if (!assign.operator().isEmpty()) {
      value = expressions.binary(assign.operator(), place.read(graph), value, assign.at());
    }
    Node node = fitted(value, place.type(), place.shape());
    if (!frame.guard.equals(place.variable().guard())) {
      graph.at(frame.siteOf(~assign.at()));
      node = graph.select(frame.guard, node, place.read(graph).node());
    }
    place.write(graph, node);
  }

  private void perform(Expr.Call call) {
    switch (call.function()) {
      case "print" ->
          frame.machine.print(
              frame.reached().isConstant() ? message(call, false) : Optional.empty());
      case "reject", "fatal_error" -> {
        graph.at(frame.siteOf(call.at()));
        if (call.calls("fatal_error")) {
          CompileError error =
              new CompileError(
                  frame.isLibrary() ? CompileError.Cause.ERROR : CompileError.Cause.FATAL,
                  message(call, true).orElseThrow());
          frame.machine.add(
              graph.map(new FatalError(() -> frame.placed(error, call.at())), frame.reached()),
              false);
        } else {
          frame.machine.rejectIf(
              frame.reached(),
              () -> (frame.isLibrary() ? "" : "Rejected: ") + message(call, true).orElseThrow());
        }
        frame.guard = Frame.FALSE;
      }
      default -> expressions.value(call);
    }
  }

  /** None if a value is not known, unless a question mark will do for it. */
  private Optional<String> message(Expr.Call call, boolean anyway) {
    StringBuilder line = new StringBuilder();
    for (Expr part : call.parts()) {
      Optional<String> text =
          part instanceof Expr.Text words
              ? Optional.of(words.value())
              : expressions.value(part).printed();
      if (text.isEmpty() && !anyway) {
        return text;
      }
      line.append(text.orElse("?"));
    }
    return Optional.of(line.toString());
  }

  private void branch(Stmt.If branch) {
    Node condition = expressions.condition(branch.condition());
    if (condition.isConstant()) {
      run(condition.is(1) ? branch.then() : branch.otherwise());
      return;
    }
    Node entry = frame.guard;
    int before = jumps;
    graph.at(frame.siteOf(branch.at()));
    Node otherwise = frame.both(entry, frame.not(condition));
    frame.guard = frame.both(entry, condition);
    run(branch.then());
    Node first = frame.guard;
    frame.guard = otherwise;
    run(branch.otherwise());
    // What follows a return or a rejection does not count, so it may as well run.
    boolean ended = first.is(0) && frame.guard.is(0);
    graph.at(frame.siteOf(~branch.at()));
    frame.guard = jumps == before && !ended ? entry : graph.add(first, frame.guard);
  }

  private void forLoop(Stmt.For loop) {
    ShapedValue over = expressions.value(loop.first());
    int count;
    IntFunction<ShapedValue> item;
    RolledLoop rolled = new RolledLoop(frame, loop);
    if (loop.last().isPresent()) {
      ShapedValue last = expressions.value(loop.last().get());
      if (!over.node().settled().isConstant() || !last.node().settled().isConstant()) {
        rolled.runFor(over.node(), last.node());
        return;
      }
      int first = over.whole("The start of a loop");
      count =
          (int)
              Math.max(
                  0, Math.min(Integer.MAX_VALUE, last.whole("The end of a loop") + 1L - first));
      item = i -> ShapedValue.of(first + i);
    } else if (over.shape().isEmpty()) {
      throw new CompileError("A loop runs over a range such as 1:N, or over a container.");
    } else {
      ShapedValue items =
          over.type().arrays() == 0 && over.type().rank() == 2
              ? frame.call("to_vector", loop.at(), over)
              : over;
      count = items.shape().get(0);
      item = i -> items.item(graph, i);
    }
    repeat(
        count,
        i -> {
          if (i == count
              || (loop.last().isPresent() && rolled.finishes(item.apply(i).node(), i, count))) {
            return false;
          }
          frame.bind(loop.name(), item.apply(i));
          return true;
        },
        loop.body());
  }

  /** Runs a loop's body once, and leaves as the guard whether it ended without a break. */
  void iterate(Stmt body) {
    continued = Frame.FALSE;
    run(body);
    frame.guard = graph.add(frame.guard, continued);
  }

  /** Runs the body while the test, which is given the iteration's number, lets it. */
  private void repeat(int expected, IntPredicate begins, Stmt body) {
    Node entry = frame.guard;
    Node outerContinued = continued;
    int before = jumps;
    graph
        .unrolling()
        .within(
            expected,
            () -> {
              for (int i = 0; !frame.guard.is(0) && begins.test(i); i++) {
                frame.machine.tick();
                if (i == Loop.MOST_ITERATIONS) {
                  throw new CompileError(
                      "The loop has not ended after " + Loop.MOST_ITERATIONS + " iterations.");
                }
                iterate(body);
              }
            });
    frame.guard = frame.outer.is(0) || (frame.guard.is(0) && jumps == before) ? Frame.FALSE : entry;
    continued = outerContinued;
    jumps = before;
  }
}
