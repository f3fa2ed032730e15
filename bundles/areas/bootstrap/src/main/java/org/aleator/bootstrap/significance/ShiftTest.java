package org.aleator.bootstrap.significance;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.aleator.api.Algorithm;
import org.aleator.api.Kind;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.bootstrap.BootstrapProblem;
import org.aleator.api.bootstrap.BootstrapScheme;
import org.aleator.api.bootstrap.Replicates;
import org.aleator.api.bootstrap.ResamplingTest;
import org.aleator.api.bootstrap.Significance;
import org.aleator.api.bootstrap.SignificanceProblem;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.bootstrap.schemes.Resampling;
import org.aleator.bootstrap.statistics.RowStrata;
import org.aleator.kernels.Moments;
import org.osgi.service.component.annotations.Component;

/**
 * Makes the hypothesis hold by moving the replicates, or the samples of a column, and resamples.
 */
@Component(property = Kind.DEFAULT)
@Algorithm(
    name = "shift",
    summary = "The bootstrap, moved so that the hypothesis holds",
    advice = "For a statistic's value, or for equal means",
    literature = "Efron and Tibshirani (1993)")
public record ShiftTest(
    @Option(
            "The statistic's value under the hypothesis, or with --shift the column's mean; 0 by default")
        Optional<Double> hypothesis,
    @Option(
            "Move this column's samples to one mean, as a t statistic needs, and not the replicates")
        Optional<String> shift)
    implements ResamplingTest {
  /** Of the value 0. */
  public ShiftTest() {
    this(Optional.empty(), Optional.empty());
  }

  @Override
  public Significance test(SignificanceProblem given, Run run) {
    BootstrapProblem sample = NullSimulation.sample(given, shift.stream().toList(), run);
    BootstrapProblem problem = given.group().map(sample::within).orElse(sample);
    double observed = Resampling.estimates(problem, run)[0];
    double[] values =
        shift.isEmpty()
            ? movedReplicates(problem, observed, run)
            : ofMovedData(problem, shift.get(), run);
    return Significance.of(
        Replicates.of(problem, observed, values, run),
        given.alternative().orElse(SignificanceProblem.Alternative.TWO_SIDED),
        run);
  }

  private double[] movedReplicates(BootstrapProblem problem, double observed, Run run) {
    double gap = hypothesis.orElse(0.0) - observed;
    RowStrata strata = RowStrata.of(problem);
    return Arrays.stream(
            Resampling.ofRows(problem, Resampling.blockSize(problem), count -> strata::draw, run)[
                0])
        .map(value -> value + gap)
        .toArray();
  }

  private double[] ofMovedData(BootstrapProblem problem, String column, Run run) {
    double[] x = problem.data().column(column).numbers();
    double[] means = RowStrata.of(problem).means(x);
    double common = hypothesis.orElse(problem.strata().isPresent() ? Moments.mean(x, x.length) : 0);
    Table moved =
        problem
            .data()
            .with(
                Column.of(
                    column,
                    IntStream.range(0, x.length)
                        .mapToDouble(i -> x[i] - means[i] + common)
                        .toArray()));
    return run.use(BootstrapScheme.class, "ordinary")
        .resample(problem.on(moved, problem.replicates()), run)
        .sorted()
        .clone();
  }
}
