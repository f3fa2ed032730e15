package org.aleator.model.frontend.lowering;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.aleator.api.Run;
import org.aleator.model.backend.graph.Graph;
import org.aleator.model.backend.graph.Node;
import org.aleator.model.frontend.syntax.Expr;
import org.aleator.model.frontend.syntax.Routine;
import org.aleator.model.frontend.syntax.Type;
import org.aleator.model.library.FunctionLibrary;

/**
 * One pass over a program. Whatever is known is worked out at once, and the rest becomes a graph;
 * so with the parameters as inputs it compiles the program, and with them as constants it
 * interprets it.
 */
public final class PartialEvaluator {
  private static final int MOST_NODES = 4_000_000;
  private static final int DEEPEST_CALL = 500;

  private final Graph graph;
  private final FunctionLibrary library;
  private final Run run;
  private final Map<String, List<Routine>> functions;
  private final IdentityHashMap<Expr, Type> types;
  private final IntFunction<Node> uniforms;
  private final List<Node> terms = new ArrayList<>();
  private final List<Node> jacobian = new ArrayList<>();
  private String lastFailure = "";
  private boolean printsLater;
  private int depth;
  private long ticks;
  private boolean inner;
  private boolean loopBody;

  /** With the user's functions, and a source of so many fresh uniform values. */
  public PartialEvaluator(
      Graph graph,
      FunctionLibrary library,
      Map<String, List<Routine>> functions,
      IdentityHashMap<Expr, Type> types,
      IntFunction<Node> uniforms,
      Run run) {
    this.types = types;
    this.graph = graph;
    this.library = library;
    this.functions = functions;
    this.uniforms = uniforms;
    this.run = run;
  }

  /**
   * A machine for a part of the program that is compiled by itself, and can neither draw nor print.
   */
  PartialEvaluator inner(Graph own, boolean isLoopBody) {
    PartialEvaluator machine =
        new PartialEvaluator(
            own,
            library,
            functions,
            types,
            count -> {
              throw new CompileError(
                  CompileError.Cause.UNSETTLED, "A random number cannot be drawn here.");
            },
            run);
    machine.inner = true;
    machine.loopBody = isLoopBody;
    machine.depth = depth;
    return machine;
  }

  boolean isLoopBody() {
    return loopBody;
  }

  Type typeOf(Expr expr) {
    return types.getOrDefault(expr, Type.ANY);
  }

  /** The iterations and calls so far. */
  long ticks() {
    return ticks;
  }

  /** The target so far, as a program asks for it. */
  Node runningTarget() {
    if (inner) {
      throw new CompileError(CompileError.Cause.UNSETTLED, "The target is not known here.");
    }
    return target(true);
  }

  /** The sum of what was added to the Jacobian. */
  Node jacobian() {
    return graph.sum(graph.concat(jacobian));
  }

  /** Does something, and forgets what it added to the Jacobian. */
  <T> T withoutJacobian(Supplier<T> work) {
    int before = jacobian.size();
    T result = work.get();
    jacobian.subList(before, jacobian.size()).clear();
    return result;
  }

  /** The graph that it builds. */
  public Graph graph() {
    return graph;
  }

  /** The library that it calls. */
  public FunctionLibrary library() {
    return library;
  }

  List<Routine> functions(String name) {
    return functions.getOrDefault(name, List.of());
  }

  Node uniforms(int count) {
    return uniforms.apply(count);
  }

  /** The sum of what was added to the target, with or without the Jacobian. */
  public Node target(boolean withJacobian) {
    Node total = graph.sum(graph.concat(terms));
    return withJacobian ? graph.add(total, jacobian()) : total;
  }

  /** Forgets what was added to the target. */
  public void clearTarget() {
    terms.clear();
    jacobian.clear();
    printsLater = false;
  }

  /** Adds a number to the target. One that is known not to be finite is a rejection. */
  public void add(Node term, boolean toJacobian) {
    if (term.isConstant() && !Double.isFinite(term.values()[0])) {
      throw new CompileError(
          CompileError.Cause.REJECTION,
          "This term of the log density is " + term.values()[0] + lastFailure + ".");
    }
    lastFailure = "";
    if (!term.is(0)) {
      (toJacobian ? jacobian : terms).add(term);
    }
  }

  /** Rejects the point where the condition holds. */
  public void rejectIf(Node condition, Supplier<String> reason) {
    Node settled = condition.settled();
    if (settled.isConstant() && !settled.is(0)) {
      throw new CompileError(CompileError.Cause.REJECTION, reason.get());
    }
    add(
        graph.select(condition, graph.constant(Double.NEGATIVE_INFINITY), graph.constant(0)),
        false);
  }

  /** Keeps the call that was not finite, to be shown if the term that it goes into is not. */
  void noteFailure(String call) {
    lastFailure = ", from " + call;
  }

  void print(Optional<String> line) {
    line.filter(text -> !inner && !graph.isTraced())
        .ifPresent(text -> run.warn("Printed: " + text));
    printsLater |= line.isEmpty() || inner;
  }

  /** Whether a print statement needs values that are not known yet. */
  public boolean printsLater() {
    return printsLater;
  }

  /** Counts an iteration of a loop. */
  void tick() {
    if (++ticks % 1024 == 0) {
      run.checkpoint();
    }
    if (graph.size() > MOST_NODES) {
      throw new CompileError(
          CompileError.Cause.UNSETTLED,
          "The loops make more than "
              + MOST_NODES
              + " operations on parameters. Write the longest as an operation on vectors.");
    }
  }

  <T> T deeper(Supplier<T> call) {
    tick();
    if (depth == DEEPEST_CALL) {
      throw new CompileError(
          CompileError.Cause.UNSETTLED,
          "The calls are nested more than " + DEEPEST_CALL + " deep.");
    }
    depth++;
    try {
      return call.get();
    } catch (StackOverflowError e) {
      if (depth > 1) {
        throw e;
      }
      throw new CompileError(CompileError.Cause.UNSETTLED, "The calls are nested too deeply.");
    } finally {
      depth--;
    }
  }
}
