package org.aleator.model.frontend.typing;

import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.aleator.api.InputException;
import org.aleator.model.frontend.syntax.Expr;
import org.aleator.model.frontend.syntax.Routine;
import org.aleator.model.frontend.syntax.Script;
import org.aleator.model.frontend.syntax.Type;
import org.aleator.model.library.FunctionLibrary;
import org.aleator.model.library.Signatures;
import org.jspecify.annotations.Nullable;

/** Where the checker is: the block or the function, and the variables in scope. */
final class Context {
  /**
   * A variable.
   *
   * @param block where it was declared; none in a function
   * @param isData whether it cannot depend on the parameters
   * @param isFixed whether it is a function's argument or a loop's variable
   */
  record Symbol(Type type, Script.@Nullable Section block, boolean isData, boolean isFixed) {}

  final Script script;
  final FunctionLibrary library;
  final Map<String, Symbol> symbols = new LinkedHashMap<>();
  Script.@Nullable Section block;
  @Nullable Routine function;

  Context(Script script, FunctionLibrary library) {
    this.script = script;
    this.library = library;
  }

  InputException error(int at, String message) {
    return script.source().error(at, message);
  }

  /** Whether it is inside a function whose name ends so. */
  boolean inFunction(String... suffixes) {
    Routine routine = function;
    return routine != null && Arrays.stream(suffixes).anyMatch(routine.name()::endsWith);
  }

  boolean in(Script.Section... sections) {
    return Arrays.asList(sections).contains(block);
  }

  /** Whether nothing in the present block is differentiated. */
  boolean isAllData() {
    return in(
        Script.Section.DATA, Script.Section.TRANSFORMED_DATA, Script.Section.GENERATED_QUANTITIES);
  }

  void declare(String name, Type type, boolean isData, boolean isFixed, int at) {
    if (name.endsWith("_lupdf") || name.endsWith("_lupmf")) {
      throw error(
          at,
          "Only a density's name can end in "
              + name.substring(name.length() - 6)
              + ". Rename the variable.");
    } else if (symbols.putIfAbsent(
            name, new Symbol(type, block, isData || type.isDiscrete(), isFixed))
        != null) {
      throw error(at, "\"" + name + "\" is already declared. Give this one another name.");
    }
  }

  Symbol symbol(Expr.Name name) {
    Symbol symbol = symbols.get(name.name());
    if (symbol == null) {
      boolean function =
          script.functions().containsKey(name.name()) || Signatures.names().contains(name.name());
      String hint = InputException.hint(name.name(), symbols.keySet());
      throw error(
          name.at(),
          "\""
              + name.name()
              + "\" is not declared."
              + (function
                  ? " To call that function, write " + name.name() + "(...)."
                  : hint.startsWith(" Did") ? hint : ""));
    }
    return symbol;
  }

  /** Checks something in a scope of its own. */
  void scoped(Runnable check) {
    Set<String> outer = new HashSet<>(symbols.keySet());
    check.run();
    symbols.keySet().retainAll(outer);
  }

  void require(boolean allowed, int at, String what, String where) {
    if (!allowed) {
      throw error(at, what + " can be used only in " + where + ".");
    }
  }

  void requireTarget(int at, String what) {
    require(
        in(Script.Section.MODEL) || inFunction("_lp"),
        at,
        what,
        "the model block, or a function whose name ends in _lp");
  }

  void requireJacobian(int at, String what) {
    require(
        in(Script.Section.TRANSFORMED_PARAMETERS) || inFunction("_jacobian"),
        at,
        what,
        "the transformed parameters, or a function whose name ends in _jacobian");
  }
}
