package org.aleator.model.frontend.syntax;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** A statement of a program. */
public sealed interface Stmt {
  /** Its offset in the source. */
  int at();

  /** The statements directly inside it. */
  default List<Stmt> inner() {
    if (this instanceof Sequence sequence) {
      return sequence.statements();
    } else if (this instanceof If branch) {
      return List.of(branch.then(), branch.otherwise());
    }
    return this instanceof For loop
        ? List.of(loop.body())
        : this instanceof While loop ? List.of(loop.body()) : List.of();
  }

  /** It and all the statements inside it, at any depth. */
  default Stream<Stmt> all() {
    return Stream.concat(Stream.of(this), inner().stream().flatMap(Stmt::all));
  }

  /** The expressions directly in it. */
  default Stream<Expr> expressions() {
    if (this instanceof Declare variable) {
      return Stream.of(
              variable.sizes().stream(),
              variable.value().stream(),
              variable.slots().stream().flatMap(Stmt::expressions))
          .flatMap(some -> some);
    } else if (this instanceof Assign assign) {
      return Stream.of(assign.place(), assign.value());
    } else if (this instanceof Sample sample) {
      return Stream.of(sample.parts().stream(), sample.lower().stream(), sample.upper().stream())
          .flatMap(some -> some);
    } else if (this instanceof For loop) {
      return Stream.concat(Stream.of(loop.first()), loop.last().stream());
    } else if (this instanceof Increment term) {
      return Stream.of(term.value());
    } else if (this instanceof Perform perform) {
      return Stream.of(perform.call());
    } else if (this instanceof While loop) {
      return Stream.of(loop.condition());
    } else if (this instanceof If branch) {
      return Stream.of(branch.condition());
    }
    return this instanceof Return exit ? exit.value().stream() : Stream.empty();
  }

  /**
   * A variable.
   *
   * @param keyword its type as written, such as {@code simplex}
   * @param sizes those of the array, and then those of a vector or a matrix
   * @param bounds by the names {@code lower}, {@code upper}, {@code offset} and {@code multiplier}
   * @param slots the declarations of a tuple's elements
   */
  record Declare(
      String name,
      Type type,
      String keyword,
      List<Expr> sizes,
      Map<String, Expr> bounds,
      List<Declare> slots,
      Optional<Expr> value,
      int at)
      implements Stmt {
    /** Whether its keyword constrains it, as that of a simplex does. */
    public boolean isStructured() {
      return slots.isEmpty() && !keyword.equals(new Type(type.base(), 0).toString());
    }
  }

  /**
   * An assignment, to a place or a tuple of places; the operator is that of a compound one such as
   * {@code +=}, or empty.
   */
  record Assign(Expr place, String operator, Expr value, int at) implements Stmt {}

  /** An addition to the target, or to the Jacobian. */
  record Increment(Expr value, boolean jacobian, int at) implements Stmt {}

  /**
   * A sampling statement, with the ends of its truncation. The parts are the variate and the
   * arguments.
   */
  record Sample(String family, List<Expr> parts, Optional<Expr> lower, Optional<Expr> upper, int at)
      implements Stmt {}

  /** A call of a function for its effect: one of the user's, or print, reject or fatal_error. */
  record Perform(Expr.Call call, int at) implements Stmt {}

  /** A loop over a range, or over the elements of the first expression if there is no last. */
  record For(String name, Expr first, Optional<Expr> last, Stmt body, int at) implements Stmt {}

  /** A loop with a condition. */
  record While(Expr condition, Stmt body, int at) implements Stmt {}

  /** A branch. */
  record If(Expr condition, Stmt then, Stmt otherwise, int at) implements Stmt {}

  /** Statements in braces. */
  record Sequence(List<Stmt> statements, int at) implements Stmt {}

  /** A break, or a continue. */
  record Jump(boolean breaks, int at) implements Stmt {}

  /** A return. */
  record Return(Optional<Expr> value, int at) implements Stmt {}
}
