package org.aleator.model.frontend.syntax;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A statement of a program. */
public sealed interface Stmt {
  /** Its offset in the source. */
  int at();

  /**
   * A variable.
   *
   * @param keyword its type as written, such as {@code simplex}
   * @param sizes those of the array, and then those of a vector or a matrix
   * @param bounds by the names {@code lower}, {@code upper}, {@code offset} and {@code multiplier}
   */
  record Declare(
      String name,
      Type type,
      String keyword,
      List<Expr> sizes,
      Map<String, Expr> bounds,
      Optional<Expr> value,
      int at)
      implements Stmt {
    /** Whether its keyword constrains it, as that of a simplex does. */
    public boolean isStructured() {
      return !keyword.equals(new Type(type.base(), 0).toString());
    }
  }

  /** An assignment; the operator is that of a compound one such as {@code +=}, or empty. */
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
