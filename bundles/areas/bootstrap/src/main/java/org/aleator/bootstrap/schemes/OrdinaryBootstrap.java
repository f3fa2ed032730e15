package org.aleator.bootstrap.schemes;

import org.aleator.api.Algorithm;
import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.aleator.api.bootstrap.BootstrapProblem;
import org.aleator.api.bootstrap.BootstrapScheme;
import org.aleator.api.bootstrap.Replicates;
import org.aleator.bootstrap.statistics.RowStrata;
import org.osgi.service.component.annotations.Component;

/** Draws as many rows as there are, independently and with replacement. */
@Component(property = Kind.DEFAULT)
@Algorithm(
    name = "ordinary",
    summary = "Rows drawn with replacement",
    advice = "For independent rows",
    literature = "Efron (1979)")
public final class OrdinaryBootstrap implements BootstrapScheme {
  @Override
  public Replicates resample(BootstrapProblem problem, Run run) {
    RowStrata strata = RowStrata.of(problem);
    return Resampling.finish(
        problem,
        Resampling.ofRows(problem, Resampling.blockSize(problem), count -> strata::draw, run),
        new Replicates.Origin(this),
        run);
  }
}
