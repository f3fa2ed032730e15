package org.aleator.model.frontend.lowering;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.aleator.model.backend.graph.Graph;
import org.aleator.model.backend.graph.Node;
import org.aleator.model.frontend.syntax.Expr;
import org.aleator.model.frontend.syntax.SourceText;
import org.aleator.model.frontend.syntax.Stmt;
import org.aleator.model.frontend.syntax.Type;
import org.jspecify.annotations.Nullable;

/**
 * The variables of the program or of one call, and the condition under which its next statement
 * runs. Both sides of a branch that depends on the parameters are run, each under its own
 * condition.
 */
public final class Frame {
  static final Node TRUE = Node.constant(1);
  static final Node FALSE = Node.constant(0);

  final PartialEvaluator machine;
  final Graph graph;
  final Expressions expressions;
  final Map<String, Variable> variables = new HashMap<>();

  /** Tells the graph which chain of calls this is. */
  final int site;

  /** None in the library, whose mistakes are shown where the user called it. */
  private final @Nullable SourceText source;

  /** The condition of the branches and jumps of this frame. */
  Node guard = TRUE;

  /** The condition of the caller, less the returns so far. */
  Node outer = TRUE;

  public Frame(PartialEvaluator machine, @Nullable SourceText source, int site) {
    this.machine = machine;
    this.graph = machine.graph();
    this.source = source;
    this.site = site;
    this.expressions = new Expressions(this);
  }

  /** For the blocks of a program. */
  public static Frame of(PartialEvaluator machine, SourceText source) {
    return new Frame(machine, source, 0);
  }

  boolean isLibrary() {
    return source == null;
  }

  /** A frame for a call from here, of the user's function or the library's. */
  Frame callee(boolean inLibrary, int at) {
    Frame callee = new Frame(machine, inLibrary ? null : source, siteOf(at));
    callee.outer = reached();
    return callee;
  }

  /** A frame for the same text, on another machine. */
  Frame twin(PartialEvaluator other) {
    return new Frame(other, source, site);
  }

  /** The type that the checker found; any, in the library. */
  Type typeOf(Expr expr) {
    return source == null ? Type.ANY : machine.typeOf(expr);
  }

  /** Rejects the point if the next statement runs and the fault is not 0. */
  void rejectIf(Node fault, int at, Supplier<String> reason) {
    if (!fault.is(0)) {
      graph.at(siteOf(~at));
      machine.rejectIf(graph.select(reached(), fault, FALSE), reason);
    }
  }

  int siteOf(int at) {
    return Integer.rotateLeft(site * 0x01000193, 7) + at + 1;
  }

  RuntimeException placed(CompileError mistake, int at) {
    return source == null ? mistake : mistake.at(source, at);
  }

  /** Both of two conditions that are 0 or 1. */
  Node both(Node a, Node b) {
    return a.is(0) || b.is(1) ? a : b.is(0) || a.is(1) ? b : graph.multiply(a, b);
  }

  Node not(Node condition) {
    return graph.subtract(TRUE, condition);
  }

  /** Whether the next statement runs at all. */
  Node reached() {
    return both(outer, guard);
  }

  Variable variable(String name) {
    Variable variable = variables.get(name);
    if (variable == null) {
      throw new CompileError("\"" + name + "\" is not declared.");
    }
    return variable;
  }

  /** Gives the name a new variable with this value. */
  public void bind(String name, ShapedValue value) {
    variables.put(name, new Variable(value, guard));
  }

  /** The value of a variable. */
  public ShapedValue value(String name) {
    return expressions.value(new Expr.Name(name, 0));
  }

  /** The value of an expression. */
  public ShapedValue value(Expr expr) {
    return expressions.value(expr);
  }

  /** The type and the sizes of a variable that is being declared. */
  public Type.Slot layout(Stmt.Declare variable) {
    List<Integer> shape = new ArrayList<>();
    for (Expr size : variable.sizes()) {
      shape.add(value(size).whole("A size"));
      if (shape.get(shape.size() - 1) < 0) {
        throw new CompileError(
            "A size of "
                + variable.name()
                + " is "
                + shape.get(shape.size() - 1)
                + ", and cannot be negative.");
      }
    }
    List<Type.Slot> slots = variable.slots().stream().map(this::layout).toList();
    if (shape.size() < variable.type().storedRank()) {
      shape.add(slots.isEmpty() ? 2 : Tuples.offset(slots, slots.size()));
    }
    return new Type.Slot(
        slots.isEmpty()
            ? variable.type()
            : new Type(Type.Base.TUPLE, variable.type().arrays(), slots),
        shape);
  }

  /** Calls a function on behalf of the text at this offset. */
  public ShapedValue call(String function, int at, ShapedValue... arguments) {
    return new Calls(this).call(function, List.of(arguments), at);
  }

  /** Runs statements. */
  public void run(List<Stmt> statements) {
    new Execution(this).run(new Stmt.Sequence(statements, 0));
  }
}
