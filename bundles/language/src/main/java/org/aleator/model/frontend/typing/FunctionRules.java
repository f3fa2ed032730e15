package org.aleator.model.frontend.typing;

import org.aleator.model.frontend.syntax.Expr;
import org.aleator.model.frontend.syntax.Routine;
import org.aleator.model.frontend.syntax.Stmt;
import org.aleator.model.frontend.syntax.Type;
import org.aleator.model.library.HigherOrder;
import org.aleator.model.library.Signatures;

/** What a function's name and result demand of it. */
final class FunctionRules {
  private FunctionRules() {}

  static void check(Routine routine, Context context) {
    String name = routine.name();
    boolean hasVariate = !routine.types().isEmpty();
    String fault = "";
    if (name.endsWith("_lupdf") || name.endsWith("_lupmf")) {
      fault =
          "Define "
              + name.replace("_lup", "_lp")
              + " instead; the unnormalised name then calls it.";
    } else if (HigherOrder.of(name).isPresent()) {
      fault = "The library has " + name + ", which cannot be overloaded. Choose another name.";
    } else if (context.library.isCore(name)
        && Signatures.of(name).stream()
            .anyMatch(signature -> signature.distance(routine.types()) == 0)) {
      fault =
          "The library already has "
              + Routine.signature(name, routine.types())
              + ". Choose another name.";
    } else if (name.matches(".*_(lp[dm]f|lc?cdf|cdf)") && !routine.result().equals(Type.REAL)) {
      fault = "A density or a cdf must return real.";
    } else if (name.endsWith("_lpdf") && (!hasVariate || routine.types().get(0).isDiscrete())) {
      fault = "The first argument of a density is real. For an integer, end the name in _lpmf.";
    } else if (name.endsWith("_lpmf") && (!hasVariate || !routine.types().get(0).isDiscrete())) {
      fault =
          "The first argument of a mass function is an integer. For a real, end the name in _lpdf.";
    }
    if (!fault.isEmpty()) {
      throw context.error(routine.at(), fault);
    }
  }

  static void checkReturns(Routine routine, Context context) {
    if (!routine.result().equals(Type.VOID) && !returns(routine.body())) {
      throw context.error(
          routine.at(),
          routine.name() + " can end without a value. Give every branch a return or a reject.");
    }
  }

  /** A loop is taken to run at least once; one that does not is found when it happens. */
  private static boolean returns(Stmt statement) {
    if (statement instanceof Stmt.Sequence sequence) {
      for (Stmt inner : sequence.statements()) {
        if (returns(inner)) {
          return true;
        } else if (breaks(inner)) {
          return false;
        }
      }
      return false;
    } else if (statement instanceof Stmt.Perform perform) {
      return perform.call().calls("reject") || perform.call().calls("fatal_error");
    } else if (statement instanceof Stmt.While loop
        && loop.condition() instanceof Expr.Literal always
        && always.value() != 0) {
      return !breaks(loop.body());
    }
    return statement instanceof Stmt.Return
        || (!statement.inner().isEmpty()
            && statement.inner().stream().allMatch(FunctionRules::returns));
  }

  private static boolean breaks(Stmt statement) {
    return statement instanceof Stmt.Jump jump
        ? jump.breaks()
        : !(statement instanceof Stmt.For || statement instanceof Stmt.While)
            && statement.inner().stream().anyMatch(FunctionRules::breaks);
  }
}
