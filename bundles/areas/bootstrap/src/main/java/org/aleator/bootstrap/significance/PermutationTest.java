package org.aleator.bootstrap.significance;

import java.util.List;
import org.aleator.api.Algorithm;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.bootstrap.BootstrapProblem;
import org.aleator.api.bootstrap.ResamplingTest;
import org.aleator.api.bootstrap.Significance;
import org.aleator.api.bootstrap.SignificanceProblem;
import org.aleator.api.data.Column;
import org.aleator.api.rng.RandomStream;
import org.aleator.bootstrap.statistics.RowStrata;
import org.osgi.service.component.annotations.Component;

/** Shuffles the group's labels, within each stratum. */
@Component
@Algorithm(
    name = "permutation",
    summary = "Shuffles the column of --group",
    advice = "Exact when the labels are exchangeable",
    literature = "Pitman (1937)")
public final class PermutationTest implements ResamplingTest {
  @Override
  public Significance test(SignificanceProblem given, Run run) {
    BootstrapProblem problem = NullSimulation.sample(given, List.of(), run);
    Column labels =
        problem
            .data()
            .column(
                given
                    .group()
                    .orElseThrow(
                        () ->
                            new InputException(
                                "The permutation test needs --group, the column to shuffle.")));
    if (!problem.columns().contains(labels.name())) {
      throw new InputException(
          "The statistic does not read \""
              + labels.name()
              + "\", so shuffling it changes nothing.");
    }
    RowStrata strata = RowStrata.of(problem);
    return Significance.of(
        NullSimulation.of(
            problem,
            stream -> problem.data().with(labels.rows(shuffled(strata, labels.size(), stream))),
            run),
        given.alternative().orElse(SignificanceProblem.Alternative.TWO_SIDED),
        run);
  }

  private static int[] shuffled(RowStrata strata, int count, RandomStream stream) {
    int[] rows = new int[count];
    for (int[] stratum : strata.rows()) {
      for (int i = 0; i < stratum.length; i++) {
        int other = stratum[stream.index(i + 1)];
        rows[stratum[i]] = rows[other];
        rows[other] = stratum[i];
      }
    }
    return rows;
  }
}
