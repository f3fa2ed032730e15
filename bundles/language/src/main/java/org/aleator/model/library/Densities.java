package org.aleator.model.library;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.variates.Distribution;
import org.aleator.api.variates.Family;
import org.aleator.api.variates.Parameter;
import org.aleator.model.backend.graph.Graph;
import org.aleator.model.frontend.lowering.CompileError;
import org.aleator.model.frontend.lowering.ShapedValue;

/**
 * The functions that each {@link Family} adds: {@code _lpdf}, {@code _lpmf}, {@code _cdf}, {@code
 * _lcdf} and {@code _lccdf}.
 */
final class Densities {
  private static final List<String> SUFFIXES = List.of("_lpdf", "_lpmf", "_cdf", "_lcdf", "_lccdf");

  private final Run run;

  Densities(Run run) {
    this.run = run;
  }

  List<String> names() {
    return run.names(Family.class).stream()
        .flatMap(family -> SUFFIXES.stream().map(suffix -> family + suffix))
        .toList();
  }

  Optional<ShapedValue> call(
      String function, List<ShapedValue> arguments, Graph graph, FunctionLibrary library) {
    int cut = Math.max(0, function.lastIndexOf('_'));
    String name = function.substring(0, cut);
    String suffix = function.substring(cut);
    if (!SUFFIXES.contains(suffix) || !run.has(Family.class, name)) {
      return Optional.empty();
    }
    Family family = run.use(Family.class, name);
    List<String> parameters = family.parameters().stream().map(Parameter::name).toList();
    if (arguments.size() != parameters.size() + 1) {
      throw new CompileError("Write " + function + "(x | " + String.join(", ", parameters) + ").");
    }
    checkConstants(family, arguments.subList(1, arguments.size()));
    Optional<String> formula = family.logDensityFormula().filter(text -> suffix.startsWith("_lp"));
    if (formula.isEmpty()) {
      return Optional.of(
          ShapedValue.map(
              graph,
              ForeignPrimitive.byDifferences(at -> evaluate(family, suffix, at)),
              arguments));
    }
    // The guard is added, not wrapped round the density, so that it is worked out once for a whole
    // column.
    String guards =
        family.parameters().stream()
            .map(p -> " + (" + condition(p) + " ? 0 : 0 / 0)")
            .collect(Collectors.joining());
    return Optional.of(
        library.expand(
            "(" + formula.get() + ") + (0" + guards + ")",
            Stream.concat(Stream.of("x"), parameters.stream()).toList(),
            arguments,
            graph));
  }

  /** Parameters that are wrong whatever the variables are make an error, not a NaN. */
  private static void checkConstants(Family family, List<ShapedValue> parameters) {
    if (parameters.stream().allMatch(p -> p.node().isConstant() && p.node().length() == 1)) {
      try {
        family.of(parameters.stream().mapToDouble(p -> p.node().values()[0]).toArray());
      } catch (InputException e) {
        throw new CompileError(String.valueOf(e.getMessage()));
      }
    }
  }

  private static String condition(Parameter parameter) {
    return (switch (parameter.domain()) {
          case REAL -> "1";
          case POSITIVE -> "# > 0";
          case NON_NEGATIVE -> "# >= 0";
          case PROBABILITY -> "# >= 0 && # <= 1";
          case COUNT -> "# >= 0 && # == floor(#)";
        })
        .replace("#", parameter.name());
  }

  private static double evaluate(Family family, String suffix, double[] at) {
    Distribution law;
    try {
      law = family.of(Arrays.copyOfRange(at, 1, at.length));
    } catch (InputException outsideTheDomain) {
      return Double.NaN;
    }
    return switch (suffix) {
      case "_cdf" -> law.cdf(at[0]);
      case "_lcdf" -> law.logCdf(at[0]);
      case "_lccdf" -> law.logSurvival(at[0]);
      default -> law.logDensity(at[0]);
    };
  }
}
