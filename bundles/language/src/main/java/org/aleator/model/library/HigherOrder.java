package org.aleator.model.library;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.aleator.model.frontend.syntax.Type;

/**
 * A function of the library that takes a function of the user's as its first argument.
 *
 * @param solver the algorithm that it asks for, where it has a choice
 * @param callback the signature of the user's function, before any further arguments
 * @param forms its own signatures, after that function and before any further arguments
 * @param variadic whether further arguments are handed on to the user's function
 */
public record HigherOrder(
    Family family,
    String solver,
    Signatures.Signature callback,
    List<Signatures.Signature> forms,
    boolean variadic) {
  /** What it does with the function. */
  public enum Family {
    ODE,
    OLD_ODE,
    DAE,
    ROOT,
    OLD_ROOT,
    INTEGRAL,
    MAP,
    REDUCE
  }

  private static final String TOLERANCES = ", data real, data real, int";
  private static final String OLD_TOLERANCES = ", data real, data real, data real";
  private static final String ODE = "vector, real, real[]";
  private static final String OLD_ODE = "real[], real, real[], real[], data real[], int[]";
  private static final String OLD_ROOT = "vector, vector, data real[], int[]";
  private static final Pattern NAMES =
      Pattern.compile(
          "ode_(rk45|bdf|adams|ckrk)(_tol)?|ode_adjoint_tol_ctl|integrate_ode(_(rk45|bdf|adams))?|dae(_tol)?|solve_(newton|powell)(_tol)?|algebra_solver(_newton)?|integrate_1d|map_rect|reduce_sum(_static)?");

  /** Whether there is one of this name. */
  public static boolean has(String name) {
    return name.length() > 2
        && "odisamr".indexOf(name.charAt(0)) >= 0
        && NAMES.matcher(name).matches();
  }

  /** The one of this name, if there is one. */
  public static Optional<HigherOrder> of(String name) {
    if (!has(name)) {
      return Optional.empty();
    }
    String tolerances = name.endsWith("_tol") ? TOLERANCES : "";
    String ode =
        name.contains("bdf")
            ? "bdf"
            : name.contains("adams")
                ? "adams"
                : name.contains("ckrk") ? "cash-karp" : "dormand-prince";
    String root = name.contains("newton") ? "newton" : "powell-hybrid";
    HigherOrder function;
    if (name.equals("ode_adjoint_tol_ctl")) {
      function =
          variadic(
              Family.ODE,
              "",
              "(real, vector) -> vector",
              "("
                  + ODE
                  + ", data real, data vector, data real, data vector, data real, data real, int, int, int, int, int) -> vector[]");
    } else if (name.startsWith("ode_")) {
      function =
          variadic(
              Family.ODE,
              ode,
              "(real, vector) -> vector",
              "(" + ODE + tolerances + ") -> vector[]");
    } else if (name.startsWith("integrate_ode")) {
      function =
          fixed(
              Family.OLD_ODE,
              ode,
              "(real, real[], real[], real[], int[]) -> real[]",
              OLD_ODE,
              name.equals("integrate_ode") ? "" : OLD_TOLERANCES,
              "real[][]");
    } else if (name.startsWith("dae")) {
      function =
          variadic(
              Family.DAE,
              "bdf",
              "(real, vector, vector) -> vector",
              "(vector, vector, data real, data real[]" + tolerances + ") -> vector[]");
    } else if (name.startsWith("solve_")) {
      function =
          variadic(Family.ROOT, root, "(vector) -> vector", "(vector" + tolerances + ") -> vector");
    } else if (name.startsWith("algebra_solver")) {
      function =
          fixed(
              Family.OLD_ROOT,
              root,
              "(vector, vector, real[], int[]) -> vector",
              OLD_ROOT,
              OLD_TOLERANCES,
              "vector");
    } else if (name.equals("integrate_1d")) {
      function =
          fixed(
              Family.INTEGRAL,
              "",
              "(real, real, real[], real[], int[]) -> real",
              "real, real, real[], data real[], int[]",
              ", data real",
              "real");
    } else if (name.equals("map_rect")) {
      function =
          fixed(
              Family.MAP,
              "",
              "(vector, vector, real[], int[]) -> vector",
              "vector, vector[], data real[][], int[][]",
              "",
              "vector");
    } else {
      function = variadic(Family.REDUCE, "", "(any, int, int) -> real", "(any, int) -> real");
    }
    return Optional.of(function);
  }

  private static HigherOrder variadic(Family family, String solver, String callback, String form) {
    return new HigherOrder(
        family, solver, Signatures.expand(callback).get(0), Signatures.expand(form), true);
  }

  private static HigherOrder fixed(
      Family family,
      String solver,
      String callback,
      String parameters,
      String optional,
      String result) {
    return new HigherOrder(
        family,
        solver,
        Signatures.expand(callback).get(0),
        Stream.of("", optional)
            .distinct()
            .map(more -> Signatures.expand("(" + parameters + more + ") -> " + result).get(0))
            .toList(),
        false);
  }

  /** How many of these arguments, which follow the function, are its own. */
  public int own(int arguments) {
    return variadic ? Math.min(arguments, forms.get(0).parameters().size()) : arguments;
  }

  /** The types that the user's function is called with, given those of the arguments after it. */
  public List<Type> passed(List<Type> arguments) {
    return Stream.concat(
            callback.parameters().stream()
                .map(types -> types.get(0).is(Type.Base.ANY) ? arguments.get(0) : types.get(0)),
            arguments.stream().skip(own(arguments.size())))
        .toList();
  }
}
