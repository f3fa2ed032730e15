package org.aleator.model.frontend.formula;

import org.aleator.api.Algorithm;
import org.aleator.api.Converter;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.model.Scope;
import org.osgi.service.component.annotations.Component;

/** Reads the law of a number or of a vector, whose parameters may name constants. */
@Component
@Algorithm(
    name = "law",
    summary = "A distribution, written like normal(0, 1) or dirichlet([1, 2, 3])")
public record AnyLawConverter(@Option("Constants, as a=1,b=2") Scope let) implements Converter {
  /** With no constants. */
  public AnyLawConverter() {
    this(Scope.empty());
  }

  @Override
  public Object convert(Object given, Run run) {
    return LawConverter.read(given.toString(), let, run);
  }
}
