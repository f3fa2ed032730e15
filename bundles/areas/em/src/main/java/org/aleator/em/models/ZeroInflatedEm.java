package org.aleator.em.models;

import org.aleator.api.Algorithm;
import org.aleator.api.InputException;
import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.aleator.api.em.EmFit;
import org.aleator.api.em.EmFitter;
import org.aleator.api.em.EmSettings;
import org.aleator.api.em.ZeroInflatedFitter;
import org.aleator.em.driver.ChoiceNames;
import org.aleator.em.mixture.BlockedData;
import org.aleator.em.mixture.ObservedColumns;
import org.aleator.em.mixture.ScalarEmission;
import org.osgi.service.component.annotations.Component;

/** Fits {@link ZeroInflatedCounts}, and says when the inflation is not identified or is absent. */
@Component(property = Kind.DEFAULT)
@Algorithm(
    name = "em",
    summary = "EM in which the origin of each zero is missing",
    literature = "Lambert (1992)")
public final class ZeroInflatedEm implements ZeroInflatedFitter {
  @Override
  public EmFit fit(Problem problem, EmSettings settings, Run run) {
    ZeroInflatedCounts.Count law =
        ChoiceNames.parse(ZeroInflatedCounts.Count.class, "family", problem.family());
    if (problem.counts().size() == 0) {
      throw new InputException("There are no counts to fit.");
    }
    ScalarEmission.Shape support =
        law == ZeroInflatedCounts.Count.BINOMIAL
            ? ScalarEmission.Shape.BINOMIAL
            : ScalarEmission.Shape.POISSON;
    if (ObservedColumns.supported(problem.counts(), support, problem.trials()) == 0) {
      return EmFit.undefined(
          "Every count is 0, so the inflation and the count law cannot be told apart.");
    }
    EmFit fit =
        run.use(EmFitter.class)
            .fit(
                ZeroInflatedCounts.of(
                    law, problem.trials().orElse(0), BlockedData.of(problem.counts().numbers())),
                settings,
                run);
    if (fit.estimate().get("inflation") < 1e-6) {
      run.warn("The inflation is at its boundary, 0: the data have no extra zeros.");
    }
    return fit;
  }
}
