package org.aleator.model.formula;

import java.util.Arrays;
import java.util.List;
import org.aleator.api.Algorithm;
import org.aleator.api.Converter;
import org.aleator.api.Run;
import org.aleator.api.model.Scope;
import org.aleator.api.variates.Family;
import org.aleator.model.lower.Library;
import org.aleator.model.syntax.Expr;
import org.aleator.model.syntax.Parser;
import org.aleator.model.syntax.SourceText;
import org.osgi.service.component.annotations.Component;

/** Reads a distribution that is written like {@code gamma(2, 1/3)}. */
@Component
@Algorithm(name = "distribution", summary = "A distribution, written like normal(0, 1)")
public final class LawConverter implements Converter {
  @Override
  public Object convert(Object given, Run run) {
    SourceText source = new SourceText(given.toString());
    Expr.Call call = asCall(Parser.formula(source), source);
    Library library = new Library(run);
    return run.use(Family.class, call.function())
        .of(
            call.parts().stream()
                .flatMapToDouble(
                    part ->
                        Arrays.stream(
                            new ParsedFormula(source, part, Scope.empty(), library).evaluate()))
                .toArray());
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
