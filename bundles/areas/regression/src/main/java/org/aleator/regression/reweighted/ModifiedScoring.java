package org.aleator.regression.reweighted;

import java.util.Arrays;
import org.aleator.api.Algorithm;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.iteration.Stopping;
import org.aleator.api.regression.Estimate;
import org.aleator.api.regression.Loss;
import org.aleator.api.regression.RegressionProblem;
import org.aleator.api.regression.RobustFitter;
import org.aleator.regression.design.DesignColumns;
import org.osgi.service.component.annotations.Component;

/** Gives every row the mean of psi'(u). */
@Component
@Algorithm(
    name = "modified-scoring",
    summary = "Regresses fit + psi(r) / mean psi'(r)",
    advice = "For a loss with bounded curvature",
    literature = "Bickel (1975)")
public record ModifiedScoring(Stopping stopping) implements RobustFitter {
  public ModifiedScoring() {
    this(Stopping.of(1e-9, 5000));
  }

  @Override
  public Estimate fit(RegressionProblem problem, Loss loss, Run run) {
    if (loss.psiPrime(0) > 100 * loss.psi(1)) {
      throw new InputException(
          "Modified scoring needs a loss with bounded curvature. Use --method irls.");
    }
    return RobustScheme.solve(
        problem,
        loss,
        u ->
            DesignColumns.filled(
                u.length,
                Math.max(0.05, Arrays.stream(u).map(loss::psiPrime).average().orElseThrow())),
        stopping,
        run);
  }
}
