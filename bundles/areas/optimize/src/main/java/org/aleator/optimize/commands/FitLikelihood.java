package org.aleator.optimize.commands;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.aleator.api.Command;
import org.aleator.api.InputException;
import org.aleator.api.Named;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.data.Table;
import org.aleator.api.function.Point;
import org.aleator.api.function.VectorFunction;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.model.Formula;
import org.aleator.api.model.Language;
import org.aleator.api.model.Scope;
import org.aleator.api.optimize.LikelihoodMaximizer;
import org.aleator.api.optimize.LikelihoodProblem;
import org.aleator.api.optimize.MinimizationProblem;
import org.aleator.api.optimize.Minimum;
import org.aleator.api.result.Detail;
import org.aleator.api.result.Inline;
import org.aleator.api.result.Interval;
import org.aleator.api.result.Outcome;
import org.aleator.api.result.Verdict;
import org.aleator.api.variates.Family;
import org.aleator.api.variates.Parameter;
import org.aleator.kernels.Vectors;
import org.aleator.optimize.iteration.SquareMatrices;
import org.aleator.optimize.likelihood.ExpectedInformation;
import org.aleator.optimize.likelihood.InformationMatrices;
import org.aleator.optimize.likelihood.MomentStarts;
import org.aleator.optimize.likelihood.ProfileLikelihood;
import org.osgi.service.component.annotations.Component;

/** Fits a model by maximum likelihood. */
@Component
@Command(
    name = "optimize:mle",
    summary = "Fit by maximum likelihood, with standard errors and intervals",
    example = "--data examples/data/patients.csv --dist gamma --columns days")
public final class FitLikelihood implements Operation<FitLikelihood.Options> {
  private static final int PROFILE_POINTS = 21;

  /** What the standard errors come from. */
  public enum Errors {
    OBSERVED,
    EXPECTED,
    SANDWICH
  }

  public record Options(
      @Option("The log-likelihood of a row, such as 'gamma_lpdf(days | a, b)'")
          Optional<String> loglik,
      @Option("A family to fit to one column instead, such as gamma") Optional<Named<Family>> dist,
      @Option(value = "That column", commas = true) List<String> columns,
      VariableOptions variables,
      @Option("The method") LikelihoodMaximizer method,
      @Option(value = "The information that gives the standard errors", byDefault = "observed")
          Errors se,
      @Option(value = "The confidence level", byDefault = "0.95", above = 0, below = 1)
          double level,
      @Option("Take the intervals from the profile likelihood") boolean profile,
      @Option("Print the iterates") boolean iterates,
      FormulaInputs inputs) {}

  private record Fit(
      Point estimate,
      Map<String, Optional<Double>> se,
      Map<String, Optional<Interval>> intervals,
      double level,
      double loglik,
      double aic,
      double bic,
      int rows,
      @Detail Optional<Matrix> vcov,
      @Detail Optional<Map<String, Curve>> profiles,
      @Inline Iterates work,
      Verdict verdict)
      implements Outcome {}

  private record Curve(double[] at, double[] loglik) {}

  private record Model(String loglik, VariableOptions variables) {}

  @Override
  public Object run(Options options, Run run) {
    if (options.loglik().isPresent() == options.dist().isPresent()) {
      throw new InputException(
          "Give either --loglik, the log-likelihood of a row, or --dist, the name of a family.");
    }
    Model model =
        options
            .loglik()
            .map(text -> new Model(text, options.variables()))
            .orElseGet(() -> ofFamily(options, run));
    Language language = run.use(Language.class);
    Scope scope = options.inputs().scope(List.of(model.loglik()), run);
    Formula formula = language.formula(model.loglik(), scope, run);
    List<String> names = model.variables().names(formula.variables());
    VectorFunction rows = formula.vector(names);
    MinimizationProblem loss =
        model
            .variables()
            .problem(
                language.formula("-(" + model.loglik() + ")", scope, run).sum(names), names, run);
    LikelihoodProblem problem =
        new LikelihoodProblem(
            loss, rows, ExpectedInformation.of(model.loglik(), scope, names, rows.size(), run));
    Minimum best = options.method().maximize(problem, run);
    Optional<Matrix> covariance =
        best.verdict().isOk()
            ? covariance(problem, best, options.se(), names, run)
            : Optional.empty();
    double z = run.use(Family.class, "normal").of(0, 1).upperQuantile((1 - options.level()) / 2);
    Map<String, Optional<Double>> errors = new LinkedHashMap<>();
    Map<String, Optional<Interval>> intervals = new LinkedHashMap<>();
    Map<String, Curve> curves = new LinkedHashMap<>();
    for (int i = 0; i < names.size(); i++) {
      int own = i;
      double x = best.x()[i];
      Optional<Double> se =
          covariance.map(c -> Math.sqrt(c.get(own, own))).filter(value -> value > 0);
      Optional<Interval> interval =
          se.map(
              value ->
                  new Interval(
                      Math.max(loss.lower()[own], x - z * value),
                      Math.min(loss.upper()[own], x + z * value)));
      if (options.profile() && best.verdict().isOk()) {
        ProfileLikelihood profile = new ProfileLikelihood(loss, best, i, run);
        double step = se.orElse(0.1 * (Math.abs(x) + 0.1));
        interval = Optional.of(new Interval(profile.end(z, -step), profile.end(z, step)));
        double[] at =
            IntStream.range(0, PROFILE_POINTS)
                .mapToDouble(k -> x + 6 * step * (k / (PROFILE_POINTS - 1.0) - 0.5))
                .filter(v -> v >= loss.lower()[own] && v <= loss.upper()[own])
                .toArray();
        curves.put(
            names.get(i),
            new Curve(
                at,
                Arrays.stream(at)
                    .map(value -> -best.value() - profile.deviance(value) / 2)
                    .toArray()));
      }
      errors.put(names.get(i), se);
      intervals.put(names.get(i), interval);
    }
    int n = Math.max(rows.size(), scope.table().rowCount());
    return new Fit(
        Point.of(names, best.x()),
        errors,
        intervals,
        options.level(),
        -best.value(),
        2 * best.value() + 2 * names.size(),
        2 * best.value() + Math.log(n) * names.size(),
        n,
        covariance,
        Optional.of(curves).filter(map -> !map.isEmpty()),
        Iterates.of(best.progress(), names, "loglik", -1, options.iterates()),
        best.verdict());
  }

  private static Model ofFamily(Options options, Run run) {
    Named<Family> family = options.dist().orElseThrow();
    Table table =
        options
            .inputs()
            .data()
            .orElseThrow(() -> new InputException("--dist needs --data."))
            .select(options.columns());
    if (table.names().size() != 1) {
      throw new InputException(
          "--dist fits one column. Pick it with --columns, from: "
              + String.join(", ", table.names())
              + ".");
    }
    List<Parameter> parameters = family.algorithm().parameters();
    List<String> names =
        parameters.stream()
            .map(
                parameter ->
                    table.names().contains(parameter.name())
                        ? parameter.name() + "_"
                        : parameter.name())
            .toList();
    double[] x = table.complete(table.names(), run).columns().get(0).numbers();
    VariableOptions given = options.variables();
    Point start =
        given
            .start()
            .orElseGet(
                () -> Point.of(names, MomentStarts.of(family.name(), family.algorithm(), x)));
    if (!Double.isFinite(Vectors.largest(start.values()))) {
      throw new InputException(
          "The data do not suit "
              + family.name()
              + ": there are too few values, or some lie outside its support.");
    }
    Function<ToDoubleFunction<Parameter.Domain>, Optional<String>> bounds =
        edge ->
            Optional.of(
                Point.of(
                        names,
                        parameters.stream().map(Parameter::domain).mapToDouble(edge).toArray())
                    .toString());
    return new Model(
        family.name() + "_lpdf(`" + table.names().get(0) + "` | " + String.join(", ", names) + ")",
        new VariableOptions(
            Optional.of(start),
            given
                .lower()
                .or(
                    () ->
                        bounds.apply(
                            domain ->
                                domain == Parameter.Domain.REAL ? Double.NEGATIVE_INFINITY : 0)),
            given
                .upper()
                .or(
                    () ->
                        bounds.apply(
                            domain ->
                                domain == Parameter.Domain.PROBABILITY
                                    ? 1
                                    : Double.POSITIVE_INFINITY))));
  }

  /** A parameter at its bound is taken as fixed there, and has no error. */
  private static Optional<Matrix> covariance(
      LikelihoodProblem problem, Minimum best, Errors errors, List<String> names, Run run) {
    int p = names.size();
    IntPredicate held =
        i -> best.x()[i] == problem.loss().lower()[i] || best.x()[i] == problem.loss().upper()[i];
    IntStream.range(0, p)
        .filter(held)
        .forEach(
            i ->
                run.warn(
                    names.get(i)
                        + " is at its bound, where the usual standard error does not apply. --profile gives an interval."));
    double[] information =
        errors == Errors.EXPECTED
            ? InformationMatrices.expected(problem, best.x(), run)
            : InformationMatrices.observed(problem, best.x());
    IntPredicate cut = k -> held.test(k / p) || held.test(k % p);
    Optional<double[]> inverse =
        best.point() == Minimum.Sort.FLAT
            ? Optional.empty()
            : SquareMatrices.invertDefinite(
                IntStream.range(0, p * p)
                    .mapToDouble(k -> !cut.test(k) ? information[k] : k % (p + 1) == 0 ? 1 : 0)
                    .toArray(),
                p,
                run);
    if (inverse.isEmpty()) {
      run.warn(
          "The information matrix is singular, so there are no standard errors: some parameter is not identified, or the likelihood has a kink.");
      return Optional.empty();
    }
    double[] bread =
        IntStream.range(0, p * p).mapToDouble(k -> cut.test(k) ? 0 : inverse.get()[k]).toArray();
    if (errors != Errors.SANDWICH) {
      return Optional.of(Matrix.wrap(p, p, bread));
    }
    if (problem.rows().size() <= p) {
      throw new InputException(
          "--se sandwich needs the log-likelihood of each row, and more rows than parameters.");
    }
    double[] meat = InformationMatrices.empirical(problem, best.x());
    Matrix sides = Matrix.wrap(p, p, bread);
    return Optional.of(
        Matrix.wrap(
            p,
            p,
            IntStream.range(0, p * p)
                .mapToDouble(
                    k ->
                        Vectors.dot(sides.row(k / p), SquareMatrices.times(meat, sides.row(k % p))))
                .toArray()));
  }
}
