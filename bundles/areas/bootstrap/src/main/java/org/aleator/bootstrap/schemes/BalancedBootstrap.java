package org.aleator.bootstrap.schemes;

import java.util.Arrays;
import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.bootstrap.BootstrapProblem;
import org.aleator.api.bootstrap.BootstrapScheme;
import org.aleator.api.bootstrap.Replicates;
import org.aleator.bootstrap.statistics.RowStrata;
import org.osgi.service.component.annotations.Component;

/** Deals each block of resamples from an urn that holds every row once for each of them. */
@Component
@Algorithm(
    name = "balanced",
    summary = "Every row is drawn equally often over all the resamples",
    advice = "For a bias from few replicates",
    literature = "Davison, Hinkley and Schechtman (1986); Gleason (1988)")
public final class BalancedBootstrap implements BootstrapScheme {
  /** Balance within b resamples shrinks their variance by 1 / b, so blocks are kept large. */
  private static final int FEWEST = 1024;

  @Override
  public Replicates resample(BootstrapProblem problem, Run run) {
    RowStrata strata = RowStrata.of(problem);
    int blocks = Math.max(1, problem.replicates() / FEWEST);
    int size = (problem.replicates() - 1) / blocks + 1;
    return Resampling.finish(
        problem,
        Resampling.ofRows(
            problem, size, count -> urn(strata, problem.data().rowCount(), count), run),
        new Replicates.Origin(this),
        run);
  }

  /**
   * A row is taken in proportion to its copies left, by rejection, so that only counts are stored.
   */
  private static Resampling.Rows urn(RowStrata strata, int n, int copies) {
    int[] left = new int[n];
    Arrays.fill(left, copies);
    return (rows, stream) -> {
      for (int[] stratum : strata.rows()) {
        int most = Arrays.stream(stratum).map(row -> left[row]).max().orElseThrow();
        for (int place : stratum) {
          int row = stratum[stream.index(stratum.length)];
          for (long tries = 0; stream.index(most) >= left[row]; tries++) {
            if (tries > 100L * most * stratum.length) {
              throw new IllegalStateException("The generator never draws some of the rows.");
            }
            row = stratum[stream.index(stratum.length)];
          }
          left[row]--;
          rows[place] = row;
        }
      }
    };
  }
}
