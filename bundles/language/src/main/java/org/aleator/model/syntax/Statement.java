package org.aleator.model.syntax;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A statement of a program. */
public sealed interface Statement {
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
      implements Statement {
    /** Whether its keyword constrains it, as that of a simplex does. */
    public boolean isStructured() {
      return !keyword.equals(new Type(type.base(), 0).toString());
    }
  }

  /** An assignment; the operator is that of a compound one such as {@code +=}, or empty. */
  record Assign(Expr place, String operator, Expr value, int at) implements Statement {}

  /** An addition to the target, or to the Jacobian. */
  record Increment(Expr value, boolean jacobian, int at) implements Statement {}

  /**
   * A sampling statement, with the ends of its truncation. The parts are the variate and the
   * arguments.
   */
  record Sample(String family, List<Expr> parts, Optional<Expr> lower, Optional<Expr> upper, int at)
      implements Statement {}

  /** A call of a function for its effect: one of the user's, or print, reject or fatal_error. */
  record Perform(Expr.Call call, int at) implements Statement {}

  /** A loop over a range, or over the elements of the first expression if there is no last. */
  record For(String name, Expr first, Optional<Expr> last, Statement body, int at)
      implements Statement {}

  /** A loop with a condition. */
  record While(Expr condition, Statement body, int at) implements Statement {}

  /** A branch. */
  record If(Expr condition, Statement then, Statement otherwise, int at) implements Statement {}

  /** Statements in braces. */
  record Sequence(List<Statement> statements, int at) implements Statement {}

  /** A break, or a continue. */
  record Jump(boolean breaks, int at) implements Statement {}

  /** A return. */
  record Return(Optional<Expr> value, int at) implements Statement {}
}
