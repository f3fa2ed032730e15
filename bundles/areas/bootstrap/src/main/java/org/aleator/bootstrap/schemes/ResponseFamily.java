package org.aleator.bootstrap.schemes;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.bootstrap.BootstrapProblem;
import org.aleator.api.bootstrap.BootstrapScheme;
import org.aleator.api.bootstrap.Replicates;
import org.aleator.api.data.Column;
import org.aleator.api.variates.Family;
import org.aleator.bootstrap.statistics.FittedStatistic;

/**
 * The law of a response that is fitted by a command with {@code --family}, when that is not the
 * normal one.
 */
record ResponseFamily(String name, FittedStatistic fit) {
  static Optional<ResponseFamily> of(BootstrapProblem problem) {
    return problem.statistic() instanceof FittedStatistic fit && problem.regression().isPresent()
        ? fit.option("--family")
            .map(name -> name.toLowerCase(Locale.ROOT))
            .filter(name -> !name.matches("gaussian|normal"))
            .map(name -> new ResponseFamily(name, fit))
        : Optional.empty();
  }

  /** The replicates when each response is drawn from the family, about its fitted mean. */
  Replicates resample(BootstrapProblem problem, BootstrapScheme scheme, Run run) {
    String response = problem.regression().orElseThrow().response();
    Optional<Column> column = problem.data().find(response).filter(Column::isNumeric);
    boolean binary =
        column.stream()
            .flatMapToDouble(y -> Arrays.stream(y.numbers()))
            .allMatch(y -> y == 0 || y == 1);
    if (column.isEmpty()
        || fit.option("--weights").isPresent()
        || (name.equals("binomial") && !binary)) {
      throw unknownLaw();
    }
    double[] means = ResidualDecomposition.about(problem, run).fitted();
    double[][] parameters = {means};
    if (name.equals("gamma")) {
      double shape =
          1 / fit.number("dispersion", problem.data(), run).orElseThrow(this::unknownLaw);
      parameters =
          new double[][] {
            Arrays.stream(means).map(mean -> shape).toArray(),
            Arrays.stream(means).map(mean -> shape / mean).toArray()
          };
    } else if (!name.matches("binomial|poisson")) {
      throw unknownLaw();
    }
    Family family = run.use(Family.class, name.equals("binomial") ? "bernoulli" : name);
    double[][] byRow = parameters;
    double[][] values =
        Resampling.ofColumn(
            problem,
            column.get().name(),
            stream -> {
              double[] y = new double[means.length];
              family.draw(byRow, stream, y, y.length);
              return y;
            },
            run);
    return Resampling.finish(problem, values, new Replicates.Origin(scheme), run);
  }

  private InputException unknownLaw() {
    return new InputException(
        "A response of this "
            + name
            + " model cannot be drawn from its family alone. Give its law with --draw, or use --method ordinary.");
  }
}
