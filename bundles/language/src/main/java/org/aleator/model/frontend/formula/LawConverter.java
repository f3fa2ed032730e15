package org.aleator.model.frontend.formula;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.aleator.api.Algorithm;
import org.aleator.api.Converter;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.model.Formula;
import org.aleator.api.model.Language;
import org.aleator.api.model.Scope;
import org.aleator.api.variates.Distribution;
import org.aleator.api.variates.Family;
import org.aleator.api.variates.Law;
import org.aleator.api.variates.Laws;
import org.aleator.api.variates.VectorFamily;
import org.aleator.model.frontend.syntax.Expr;
import org.aleator.model.frontend.syntax.SourceText;
import org.osgi.service.component.annotations.Component;

/**
 * Reads a distribution that is written like {@code gamma(2, 1/3)}, {@code mixture([1, 3], a, b)},
 * {@code maximum(a, b)} or {@code truncated(a, lower, upper)}.
 */
@Component
@Algorithm(name = "distribution", summary = "A distribution, written like normal(0, 1)")
public final class LawConverter implements Converter {
  private static final List<String> COMBINATIONS = List.of("mixture", "maximum", "truncated");

  @Override
  public Object convert(Object given, Run run) {
    return univariate(read(given.toString(), Scope.empty(), run));
  }

  static Law read(String text, Scope scope, Run run) {
    return law(run.use(Language.class).formula(text, scope, run), run);
  }

  private static Law law(Formula written, Run run) {
    ParsedFormula formula = (ParsedFormula) written;
    Expr.Call call = asCall(formula.expr(), formula.source());
    return law(call.function(), call.parts().stream().<Formula>map(formula::part).toList(), run);
  }

  /** The named law, whose parameters must be constants. */
  static Law law(String name, List<Formula> arguments, Run run) {
    if (run.has(Family.class, name)) {
      return run.use(Family.class, name)
          .of(arguments.stream().flatMapToDouble(part -> Arrays.stream(part.evaluate())).toArray());
    }
    if (run.has(VectorFamily.class, name)) {
      return run.use(VectorFamily.class, name)
          .of(arguments.stream().map(Formula::evaluate).toList(), run);
    }
    if (COMBINATIONS.contains(name)) {
      return combination(name, arguments, run);
    }
    throw InputException.unknown(
        "distribution",
        name,
        Stream.of(run.names(Family.class), run.names(VectorFamily.class), COMBINATIONS)
            .flatMap(List::stream)
            .toList());
  }

  private static Distribution combination(String name, List<Formula> arguments, Run run) {
    Laws laws = run.use(Laws.class);
    if (name.equals("maximum")) {
      return laws.maximum(parts(arguments, run), run);
    }
    if (name.equals("mixture") && arguments.size() > 1) {
      return laws.mixture(
          arguments.get(0).evaluate(), parts(arguments.subList(1, arguments.size()), run), run);
    }
    double[] ends =
        arguments.stream().skip(1).flatMapToDouble(end -> Arrays.stream(end.evaluate())).toArray();
    if (ends.length != 2) {
      throw new InputException(
          "Write mixture([weights], law, law, ...) or truncated(law, lower, upper).");
    }
    return laws.truncate(univariate(law(arguments.get(0), run)), ends[0], ends[1], run);
  }

  private static List<Distribution> parts(List<Formula> arguments, Run run) {
    return arguments.stream().map(part -> univariate(law(part, run))).toList();
  }

  private static Distribution univariate(Law law) {
    if (law instanceof Distribution one) {
      return one;
    }
    throw new InputException(
        "The law of one number is needed here, and this is the law of a vector.");
  }

  /** A family without parameters may be written without its brackets. */
  static Expr.Call asCall(Expr law, SourceText source) {
    if (law instanceof Expr.Name name) {
      return new Expr.Call(name.name(), List.of(), name.at());
    }
    if (law instanceof Expr.Call call && Character.isLetter(call.function().charAt(0))) {
      return call;
    }
    throw source.error(law.at(), "A distribution is written like normal(0, 1).");
  }
}
