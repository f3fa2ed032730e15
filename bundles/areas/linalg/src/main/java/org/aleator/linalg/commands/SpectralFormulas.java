package org.aleator.linalg.commands;

import org.aleator.api.Run;
import org.aleator.api.function.UnivariateFunction;
import org.aleator.api.model.Language;
import org.aleator.api.model.Scope;

/** Functions of an eigenvalue, as options write them. */
final class SpectralFormulas {
  private SpectralFormulas() {}

  /** A formula in one variable, or the bare name of a function. */
  static UnivariateFunction parse(String text, Scope scope, Run run) {
    boolean bare = text.matches("[A-Za-z]\\w{2,}");
    return run.use(Language.class).formula(bare ? text + "(x)" : text, scope, run).univariate();
  }
}
