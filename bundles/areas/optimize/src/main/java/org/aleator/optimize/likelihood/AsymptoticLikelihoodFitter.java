package org.aleator.optimize.likelihood;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.aleator.api.Algorithm;
import org.aleator.api.InputException;
import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.function.Point;
import org.aleator.api.function.VectorFunction;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.model.Language;
import org.aleator.api.model.Scope;
import org.aleator.api.optimize.LikelihoodFit;
import org.aleator.api.optimize.LikelihoodFit.ProfileCurve;
import org.aleator.api.optimize.LikelihoodFitter;
import org.aleator.api.optimize.LikelihoodInference;
import org.aleator.api.optimize.LikelihoodModel;
import org.aleator.api.optimize.LikelihoodProblem;
import org.aleator.api.optimize.MinimizationProblem;
import org.aleator.api.optimize.Minimum;
import org.aleator.api.optimize.ParameterSpace;
import org.aleator.api.result.Interval;
import org.aleator.api.variates.Family;
import org.aleator.numerical.OptimumJudge;
import org.osgi.service.component.annotations.Component;

/**
 * Errors from the information at the maximum, and intervals from those or from the profile
 * likelihood.
 */
@Component(property = Kind.DEFAULT)
@Algorithm(name = "asymptotic", summary = "Large-sample errors, with Wald's or profile intervals")
public final class AsymptoticLikelihoodFitter implements LikelihoodFitter {
  private static final int PROFILE_POINTS = 21;

  @Override
  public LikelihoodModel model(String loglik, Scope scope, ParameterSpace parameters, Run run) {
    Language language = run.use(Language.class);
    List<String> names = parameters.start().names();
    VectorFunction rows = language.formula(loglik, scope, run).vector(names);
    MinimizationProblem loss =
        parameters.minimizing(language.formula("-(" + loglik + ")", scope, run).sum(names));
    return new LikelihoodModel(
        new LikelihoodProblem(
            loss, rows, ExpectedInformation.of(loglik, scope, names, rows.size(), run)),
        names,
        Math.max(rows.size(), scope.table().rowCount()));
  }

  @Override
  public LikelihoodModel model(String family, double[] sample, Run run) {
    if (sample.length == 0) {
      throw new InputException("The sample is empty.");
    }
    Table table = Table.of(Column.of("x", sample.clone())).complete(List.of("x"), run);
    FamilyLikelihood likelihood =
        new FamilyLikelihood(family, run.use(Family.class, family), table);
    return model(
        likelihood.loglik(),
        Scope.empty().with(table),
        new ParameterSpace(
            likelihood.start(), likelihood.lower().values(), likelihood.upper().values()),
        run);
  }

  @Override
  public LikelihoodFit fit(LikelihoodModel model, LikelihoodInference inference, Run run) {
    CovarianceMethod information = CovarianceMethod.labelled(inference.errors());
    List<String> names = model.names();
    MinimizationProblem loss = model.likelihood().loss();
    Minimum best =
        OptimumJudge.confirmed(
            inference.method(), loss, inference.method().maximize(model.likelihood(), run), run);
    Optional<Matrix> covariance =
        best.verdict().isOk()
            ? information.covariance(model.likelihood(), best, names, run)
            : Optional.empty();
    if (best.verdict().isOk()) {
      UnboundedRidge.warnOf(loss, best, names, run);
    }
    double z = run.use(Family.class, "normal").of(0, 1).upperQuantile((1 - inference.level()) / 2);
    Map<String, Optional<Double>> errors = new LinkedHashMap<>();
    Map<String, Optional<Interval>> intervals = new LinkedHashMap<>();
    Map<String, ProfileCurve> curves = new LinkedHashMap<>();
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
      if (inference.profile() && best.verdict().isOk()) {
        ProfileLikelihood profile = new ProfileLikelihood(loss, best, i, run);
        double step = se.orElse(0.1 * (Math.abs(x) + 0.1));
        interval = Optional.of(new Interval(profile.end(z, -step), profile.end(z, step)));
        curves.put(names.get(i), curve(profile, step));
      }
      errors.put(names.get(i), se);
      intervals.put(names.get(i), interval);
    }
    int n = model.observations();
    return new LikelihoodFit(
        Point.of(names, best.x()),
        Collections.unmodifiableMap(errors),
        Collections.unmodifiableMap(intervals),
        inference.level(),
        -best.value(),
        2 * best.value() + 2 * names.size(),
        2 * best.value() + Math.log(n) * names.size(),
        n,
        covariance,
        Optional.of(Collections.unmodifiableMap(curves)).filter(map -> !map.isEmpty()),
        best.progress(),
        best.verdict());
  }

  /** Over three steps to either side of the estimate, as far as the bounds allow. */
  private static ProfileCurve curve(ProfileLikelihood profile, double step) {
    int i = profile.parameter();
    double x = profile.best().x()[i];
    double[] at =
        IntStream.range(0, PROFILE_POINTS)
            .mapToDouble(k -> x + 6 * step * (k / (PROFILE_POINTS - 1.0) - 0.5))
            .filter(v -> v >= profile.loss().lower()[i] && v <= profile.loss().upper()[i])
            .toArray();
    return new ProfileCurve(
        at,
        Arrays.stream(at)
            .map(value -> -profile.best().value() - profile.deviance(value) / 2)
            .toArray());
  }
}
