package org.aleator.bootstrap.schemes;

import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.bootstrap.BootstrapProblem;
import org.aleator.api.bootstrap.BootstrapScheme;
import org.aleator.api.bootstrap.Replicates;
import org.aleator.bootstrap.statistics.RowStrata;
import org.aleator.kernels.Vectors;
import org.osgi.service.component.annotations.Component;

/** Keeps the design, and adds centred residuals, drawn with replacement, to the fitted values. */
@Component
@Algorithm(
    name = "residual",
    summary = "Fitted values plus resampled residuals",
    advice = "For a regression whose errors have one law",
    literature = "Freedman (1981)")
public final class ResidualBootstrap implements BootstrapScheme {
  @Override
  public Replicates resample(BootstrapProblem problem, Run run) {
    ResidualDecomposition errors = ResidualDecomposition.of(problem, run);
    RowStrata strata = RowStrata.of(problem);
    double[] centred = errors.residuals().clone();
    Vectors.axpy(-1, strata.means(centred), 0, centred, 0, centred.length);
    return errors.resample(
        problem,
        this,
        (stream, out) -> {
          int[] rows = new int[out.length];
          strata.draw(rows, stream);
          Vectors.gather(centred, rows, out, out.length);
        },
        run);
  }
}
