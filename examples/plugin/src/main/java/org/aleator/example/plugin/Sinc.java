package org.aleator.example.plugin;

import org.aleator.api.Algorithm;
import org.aleator.api.function.MultivariateFunction;
import org.aleator.api.model.LanguageFunction;
import org.osgi.service.component.annotations.Component;

/** Lets formulas call {@code sinc(x)}. */
@Component
@Algorithm(name = "sinc", summary = "sin(x) / x, and 1 at 0")
public final class Sinc implements LanguageFunction {
  @Override
  public int arity() {
    return 1;
  }

  @Override
  public MultivariateFunction function() {
    return x -> x[0] == 0 ? 1 : Math.sin(x[0]) / x[0];
  }
}
