package org.aleator.filtering.series;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.filtering.BreakdownException;
import org.aleator.api.filtering.OnlineFilter;
import org.aleator.api.filtering.Series;
import org.aleator.api.filtering.StateFilter;
import org.aleator.api.filtering.StateSpaceAnalyzer;
import org.aleator.api.filtering.StateSpaceFitter;
import org.aleator.api.filtering.StateSpaceModel;
import org.aleator.api.function.MultivariateFunction;
import org.aleator.api.function.Point;

/**
 * The likelihood of the constants that a model leaves open. To the filter they are inputs, so the
 * model is compiled once.
 */
final class FilterLikelihood {
  private FilterLikelihood() {}

  static StateSpaceFitter.Problem of(
      StateSpaceAnalyzer.Estimation problem, StateFilter method, Run run) {
    StateSpaceModel model = problem.model();
    Series series = problem.series();
    int[] places = problem.start().names().stream().mapToInt(model.inputs()::indexOf).toArray();
    int[] others =
        IntStream.range(0, model.inputs().size())
            .filter(i -> !problem.start().names().contains(model.inputs().get(i)))
            .toArray();
    if (Arrays.stream(places).anyMatch(place -> place < 0)
        || others.length != series.inputs().columns()) {
      throw new InputException(
          "The parameters must be among the model's inputs "
              + model.inputs()
              + ", and the series must give the rest.");
    }
    ToDoubleBiFunction<double[], Run> likelihood =
        (theta, own) -> {
          OnlineFilter filter = method.start(model, own);
          for (int t = 0; t < series.length(); t++) {
            double[] inputs = new double[model.inputs().size()];
            for (int i = 0; i < others.length; i++) {
              inputs[others[i]] = series.inputs().get(t, i);
            }
            for (int i = 0; i < places.length; i++) {
              inputs[places[i]] = theta[i];
            }
            filter.step(series.observations().row(t), inputs);
          }
          return filter.loglik();
        };
    Predicate<double[]> allowed = bounds(problem);
    try {
      run.nested(own -> likelihood.applyAsDouble(problem.start().values(), own), warning -> {});
    } catch (BreakdownException e) {
      throw new InputException("There is no likelihood at --start. " + e.getMessage(), e);
    }
    List<MultivariateFunction> terms = problem.logPriors();
    return new StateSpaceFitter.Problem(
        (theta, own) -> {
          try {
            return allowed.test(theta)
                ? likelihood.applyAsDouble(theta, own)
                : Double.NEGATIVE_INFINITY;
          } catch (BreakdownException | InputException invalid) {
            return Double.NEGATIVE_INFINITY;
          }
        },
        problem.start(),
        terms.isEmpty()
            ? Optional.empty()
            : Optional.of(theta -> terms.stream().mapToDouble(term -> term.value(theta)).sum()));
  }

  private static Predicate<double[]> bounds(StateSpaceAnalyzer.Estimation problem) {
    double[] lower = side(problem.start(), problem.lower(), Double.NEGATIVE_INFINITY);
    double[] upper = side(problem.start(), problem.upper(), Double.POSITIVE_INFINITY);
    Predicate<double[]> allowed =
        theta ->
            IntStream.range(0, theta.length)
                .allMatch(i -> lower[i] <= theta[i] && theta[i] <= upper[i]);
    if (!allowed.test(problem.start().values())) {
      throw new InputException("--start must lie between --lower and --upper.");
    }
    return allowed;
  }

  private static double[] side(Point start, Optional<Point> given, double otherwise) {
    given.ifPresent(point -> point.names().forEach(start::get));
    return start.names().stream()
        .mapToDouble(
            name ->
                given
                    .filter(point -> point.names().contains(name))
                    .map(point -> point.get(name))
                    .orElse(otherwise))
        .toArray();
  }
}
