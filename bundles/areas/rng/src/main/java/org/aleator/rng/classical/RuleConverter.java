package org.aleator.rng.classical;

import org.aleator.api.Algorithm;
import org.aleator.api.Converter;
import org.aleator.api.Run;
import org.aleator.api.function.UnivariateFunction;
import org.aleator.api.model.Language;
import org.aleator.api.model.Scope;
import org.osgi.service.component.annotations.Component;

/** Compiles the formula of an iterated map. */
@Component
@Algorithm(name = "map", summary = "A formula in one variable")
public final class RuleConverter implements Converter {
  @Override
  public Object convert(Object given, Run run) {
    return new IteratedMap.Rule(
        given instanceof UnivariateFunction function
            ? function
            : run.use(Language.class).formula(given.toString(), Scope.empty(), run).univariate());
  }
}
