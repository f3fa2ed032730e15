package org.aleator.bootstrap.jackknife;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.aleator.api.Algorithm;
import org.aleator.api.InputException;
import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.aleator.api.bootstrap.BootstrapProblem;
import org.aleator.api.bootstrap.JackknifeEstimate;
import org.aleator.api.bootstrap.JackknifeMethod;
import org.aleator.api.result.Interval;
import org.aleator.api.result.Verdict;
import org.aleator.api.variates.Family;
import org.aleator.bootstrap.schemes.Resampling;
import org.osgi.service.component.annotations.Component;

/** Leaves out each row, or each run of neighbours, in turn. */
@Component(property = Kind.DEFAULT)
@Algorithm(
    name = "leave-out",
    summary = "Leaves out each row or block in turn",
    advice = "For smooth statistics",
    literature = "Quenouille (1956), Tukey (1958)")
public final class LeaveOutJackknife implements JackknifeMethod {
  @Override
  public JackknifeEstimate estimate(BootstrapProblem problem, int block, double level, Run run) {
    check(problem, block, level);
    List<String> names = problem.statistic().names();
    double[] estimates = Resampling.estimates(problem, run);
    Jackknife jackknife =
        block == 1 ? Jackknife.ofRows(problem, run) : Jackknife.of(problem, block, run);
    Verdict verdict = verdict(estimates, jackknife, run);
    int freedom = jackknife.values()[0].length - jackknife.strata().rows().length;
    double reach =
        verdict.isOk() && freedom > 0
            ? run.use(Family.class, "student_t").of(freedom, 0, 1).upperQuantile((1 - level) / 2)
            : Double.NaN;
    List<JackknifeEstimate.Term> terms = new ArrayList<>();
    for (int j = 0; j < estimates.length; j++) {
      double se = jackknife.se(j);
      terms.add(
          new JackknifeEstimate.Term(
              names.isEmpty() ? "statistic" : names.get(j),
              estimates[j],
              se,
              jackknife.bias(j, estimates[j]),
              new Interval(estimates[j] - reach * se, estimates[j] + reach * se),
              jackknife.values()[j]));
    }
    return new JackknifeEstimate(List.copyOf(terms), level, problem.data().rowCount(), verdict);
  }

  @Override
  public double[] influence(BootstrapProblem problem, Run run) {
    return Jackknife.ofRows(problem, run).effects(0);
  }

  private static void check(BootstrapProblem problem, int block, double level) {
    int n = problem.data().rowCount();
    if (block < 1 || !(level > 0 && level < 1)) {
      throw new InputException(
          "The jackknife needs a block of at least 1 row, and a level between 0 and 1.");
    }
    if (block > n / 2) {
      throw new InputException(
          "A block of "
              + block
              + " rows is longer than half of the series, which has "
              + n
              + ". Lower --block.");
    }
    if (block > 1 && problem.strata().isPresent()) {
      throw new InputException("--block is for one series, so it cannot be used with --strata.");
    }
  }

  private static Verdict verdict(double[] estimates, Jackknife jackknife, Run run) {
    long failed =
        Arrays.stream(jackknife.values())
            .flatMapToDouble(Arrays::stream)
            .filter(value -> !Double.isFinite(value))
            .count();
    for (double[] values : jackknife.values()) {
      if (failed == 0
          && values.length > 5
          && Arrays.stream(values).distinct().limit(4).count() < 4) {
        run.warn(
            "The statistic takes at most 3 values as rows are left out. If it is not smooth, as a median is not, the jackknife's error is unreliable: use bootstrap:ci.");
      }
    }
    if (!Arrays.stream(estimates).allMatch(Double::isFinite)) {
      return Verdict.undefined("The statistic is undefined on the data itself.");
    }
    return failed > 0
        ? Verdict.undefined(
            "The statistic is undefined " + failed + " times when rows are left out.")
        : Verdict.OK;
  }
}
