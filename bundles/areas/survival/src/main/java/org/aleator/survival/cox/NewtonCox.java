package org.aleator.survival.cox;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.aleator.api.Algorithm;
import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.numerical.NumericalLayer;
import org.aleator.api.regression.CoefficientTable;
import org.aleator.api.result.Estimates;
import org.aleator.api.result.Status;
import org.aleator.api.result.Verdict;
import org.aleator.api.survival.CoxFit;
import org.aleator.api.survival.CoxRegression;
import org.aleator.api.survival.SurvivalProblem;
import org.aleator.api.variates.Distribution;
import org.aleator.api.variates.Family;
import org.aleator.survival.times.Pivots;
import org.aleator.survival.times.RiskSets;
import org.osgi.service.component.annotations.Component;

/** Cox's model by Newton's method, with the summary of R's coxph and cox.zph. */
@Component(property = Kind.DEFAULT)
@Algorithm(
    name = "newton",
    summary = "Newton's method on the partial likelihood",
    literature = "Cox (1972)")
public final class NewtonCox implements CoxRegression {
  @Override
  public CoxFit fit(SurvivalProblem problem, Ties ties, Run run) {
    CoxFrame frame = CoxFrame.of(problem, run);
    RiskSets sets = frame.sets();
    List<String> names = frame.design().x().slopeNames();
    double[][] all = frame.conditioned().columns();
    PartialLikelihood likelihood =
        new PartialLikelihood(sets, all, frame.design().x().offset(), ties == Ties.EFRON, run);
    PartialLikelihood.Hazards zero = likelihood.hazards(new double[all.length]);
    PartialLikelihood.Derivatives start = likelihood.derivatives(zero, k -> 1);
    int[] kept = Pivots.independent(start.information(), 1e-13 * sets.events());
    if (kept.length == 0) {
      return unfinished(
          frame,
          ties,
          0,
          Verdict.undefined(
              sets.events() == 0
                  ? "There are no events, so there is nothing to fit."
                  : "No term varies among those at risk when an event happens, so none has an estimate."));
    }
    List<String> aliased =
        IntStream.range(0, all.length)
            .filter(j -> Arrays.binarySearch(kept, j) < 0)
            .mapToObj(names::get)
            .toList();
    if (!aliased.isEmpty()) {
      run.warn(
          "Not estimable, being constant within the risk sets or collinear with earlier columns (aliased): "
              + String.join(", ", aliased)
              + ".");
      likelihood =
          new PartialLikelihood(
              sets,
              Arrays.stream(kept).mapToObj(j -> all[j]).toArray(double[][]::new),
              frame.design().x().offset(),
              ties == Ties.EFRON,
              run);
      start = likelihood.derivatives(zero, k -> 1);
    }
    NewtonAscent found = NewtonAscent.from(likelihood, zero, start, run);
    if (!found.verdict().isOk()) {
      return unfinished(
          frame,
          ties,
          found.iterations(),
          found.verdict().status() == Status.UNDEFINED
              ? monotone(found.b(), kept, names)
              : found.verdict());
    }
    return summarize(frame, ties, likelihood, start, found, kept, aliased, run);
  }

  private static CoxFit summarize(
      CoxFrame frame,
      Ties ties,
      PartialLikelihood likelihood,
      PartialLikelihood.Derivatives start,
      NewtonAscent found,
      int[] kept,
      List<String> aliased,
      Run run) {
    RiskSets sets = frame.sets();
    List<String> names = frame.design().x().slopeNames();
    if (sets.events() < 5 * kept.length) {
      run.warn(
          "There are only "
              + sets.events()
              + " events for "
              + kept.length
              + " coefficients, so the estimates may be biased and their tests rough.");
    }
    double[] units = frame.units(kept);
    Matrix scaled =
        run.use(NumericalLayer.class)
            .information(found.end().information())
            .orElseThrow()
            .covariance();
    Matrix vcov =
        Matrix.tabulate(kept.length, kept.length, (i, j) -> scaled.get(i, j) / units[i] / units[j]);
    double[] b = missing(names.size());
    double[] se = missing(names.size());
    for (int j = 0; j < kept.length; j++) {
      b[kept[j]] = found.b()[j] / units[j];
      se[kept[j]] = Math.sqrt(scaled.get(j, j)) / units[j];
    }
    Distribution normal = run.use(Family.class, "normal").of(0, 1);
    StoredCox model =
        StoredCox.of(
            frame, b, kept, vcov, BaselineHazard.of(likelihood, sets, found.hazards(), units));
    return new CoxFit(
        new CoefficientTable(
            Estimates.of(names, b)
                .se(se)
                .waldTests(normal)
                .waldIntervals(normal, frame.formula().problem().model().level())
                .table(),
            Optional.of(Double.POSITIVE_INFINITY)),
        Optional.of(aliased).filter(some -> !some.isEmpty()),
        ties,
        Optional.of(
            new CoxFit.Summary(
                found.end().loglik(),
                start.loglik(),
                2 * (kept.length - found.end().loglik()),
                Concordance.of(sets, found.hazards().eta()),
                tests(start, found, run),
                Proportionality.test(frame, likelihood, found, kept, run),
                vcov,
                model,
                residuals(frame, found, model))),
        kept.length,
        found.iterations(),
        sets.count(),
        sets.events(),
        sets.order().length,
        frame.design().omitted(),
        Verdict.OK);
  }

  private static double[] missing(int count) {
    return DoubleStream.generate(() -> Double.NaN).limit(count).toArray();
  }

  private static CoxFit unfinished(CoxFrame frame, Ties ties, int iterations, Verdict verdict) {
    List<String> names = frame.design().x().slopeNames();
    RiskSets sets = frame.sets();
    return new CoxFit(
        CoefficientTable.of(names, missing(names.size())),
        Optional.empty(),
        ties,
        Optional.empty(),
        0,
        iterations,
        sets.count(),
        sets.events(),
        sets.order().length,
        frame.design().omitted(),
        verdict);
  }

  private static Verdict monotone(double[] direction, int[] kept, List<String> names) {
    double largest = Arrays.stream(direction).map(Math::abs).max().orElseThrow();
    List<String> terms =
        IntStream.range(0, kept.length)
            .filter(j -> Math.abs(direction[j]) > 1e-3 * largest)
            .mapToObj(j -> names.get(kept[j]))
            .toList();
    return Verdict.undefined(
        "No finite estimate exists, because the likelihood is monotone: it rises for ever with the coefficients of "
            + String.join(", ", terms)
            + ". This happens when a group has no event, or its events all come before the others'. Take out or merge that term, or make it a stratum.");
  }

  private static Map<String, CoxFit.ChiSquare> tests(
      PartialLikelihood.Derivatives start, NewtonAscent found, Run run) {
    double[] b = found.b();
    double[] pulled = found.end().information().times(b);
    Map<String, CoxFit.ChiSquare> tests = new LinkedHashMap<>();
    tests.put(
        "likelihood-ratio", chiSquare(2 * (found.end().loglik() - start.loglik()), b.length, run));
    tests.put(
        "wald",
        chiSquare(
            IntStream.range(0, b.length).mapToDouble(j -> b[j] * pulled[j]).sum(), b.length, run));
    tests.put(
        "score",
        chiSquare(
            Pivots.quadraticForm(
                start.information(), start.score(), IntStream.range(0, b.length).toArray(), run),
            b.length,
            run));
    return Collections.unmodifiableMap(tests);
  }

  static CoxFit.ChiSquare chiSquare(double statistic, int df, Run run) {
    return new CoxFit.ChiSquare(
        Math.max(0, statistic),
        df,
        Double.isNaN(statistic)
            ? statistic
            : run.use(Family.class, "chi_square").of(df).survival(Math.max(0, statistic)));
  }

  private static Table residuals(CoxFrame frame, NewtonAscent found, StoredCox model) {
    RiskSets sets = frame.sets();
    double[] fitted = new double[sets.order().length];
    double[] residuals = new double[fitted.length];
    for (int at = 0; at < fitted.length; at++) {
      fitted[sets.order()[at]] = Math.exp(found.hazards().eta()[at] + model.centreOverReference());
      residuals[sets.order()[at]] = (sets.died()[at] ? 1 : 0) - found.end().expected()[at];
    }
    return Table.of(
        frame.design().data().rowNumbers(),
        Column.of("fitted", fitted),
        Column.of("residual", residuals));
  }
}
