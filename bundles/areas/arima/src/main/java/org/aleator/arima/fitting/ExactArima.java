package org.aleator.arima.fitting;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aleator.api.Algorithm;
import org.aleator.api.InputException;
import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.aleator.api.data.Table;
import org.aleator.api.filtering.ArimaFit;
import org.aleator.api.filtering.ArimaFitter;
import org.aleator.api.filtering.ArimaOrder;
import org.aleator.api.filtering.ArimaProblem;
import org.aleator.api.filtering.InnovationsFilter;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.regression.CoefficientTable;
import org.aleator.api.result.Estimates;
import org.aleator.api.variates.Distribution;
import org.aleator.api.variates.Family;
import org.aleator.arima.process.ArimaStructure;
import org.osgi.service.component.annotations.Component;

/** Maximum likelihood, with the regression and the variance profiled out. */
@Component(property = Kind.DEFAULT)
@Algorithm(
    name = "exact-likelihood",
    summary = "The exact likelihood, by the Kalman filter",
    literature = "Gardner, Harvey and Phillips (1980)")
public final class ExactArima implements ArimaFitter {
  @Override
  public ArimaFit fit(ArimaProblem problem, Run run) {
    SeriesFrame frame = SeriesFrame.of(problem.model(), run);
    boolean intercept = SeriesFrame.hasIntercept(problem.model(), run);
    if (problem.order().isEmpty()) {
      OrderSearch search = new OrderSearch(frame, problem, intercept, run);
      ArimaEstimate best = search.best();
      return summarize(problem, frame, best, Optional.of(search.candidates()), run);
    }
    ArimaStructure structure =
        new ArimaStructure(
            problem.order().get(), problem.seasonal().orElse(ArimaOrder.NONE), problem.period());
    ArimaEstimate.MeanTerms mean =
        new ArimaEstimate.MeanTerms(
            intercept && structure.differences().length == 0, problem.drift().orElse(false));
    return summarize(
        problem, frame, ArimaEstimate.of(frame, structure, mean, true, run), Optional.empty(), run);
  }

  private static ArimaFit summarize(
      ArimaProblem problem,
      SeriesFrame frame,
      ArimaEstimate estimate,
      Optional<Table> candidates,
      Run run) {
    ArimaStructure structure = estimate.structure();
    List<String> names =
        Stream.concat(structure.names().stream(), estimate.mean().names(frame).stream()).toList();
    if (Set.copyOf(names).size() < names.size()) {
      throw new InputException(
          "A regressor has the name of one of the model's own coefficients: "
              + String.join(", ", names)
              + ". Rename its column.");
    }
    double[] b =
        DoubleStream.concat(
                Arrays.stream(estimate.coefficients()), Arrays.stream(estimate.regression()))
            .toArray();
    boolean ok = estimate.verdict().isOk();
    Optional<Matrix> found = ok ? estimate.covariance(run) : Optional.empty();
    if (ok) {
      warn(estimate, found.isPresent(), run);
    }
    Matrix vcov = found.orElseGet(() -> Matrix.tabulate(b.length, b.length, (i, j) -> Double.NaN));
    Distribution normal = run.use(Family.class, "normal").of(0, 1);
    Table table =
        Estimates.of(names, b)
            .se(Arrays.stream(vcov.diagonal()).map(Math::sqrt).toArray())
            .waldTests(normal)
            .waldIntervals(normal, problem.model().level())
            .table();
    StoredArima model = StoredArima.of(frame, estimate, run);
    int n = frame.y().length;
    InnovationsFilter.Predictions predicted = model.filter(0, run);
    double[] errors =
        IntStream.range(0, n)
            .mapToDouble(
                t ->
                    Double.isFinite(predicted.variances()[t])
                        ? model.errors()[t] - predicted.means()[0][t]
                        : Double.NaN)
            .toArray();
    double[] residuals =
        IntStream.range(0, n)
            .mapToDouble(t -> errors[t] / Math.sqrt(predicted.variances()[t]))
            .toArray();
    boolean seasonal = !structure.seasonal().equals(ArimaOrder.NONE);
    return new ArimaFit(
        new CoefficientTable(table, Optional.of(Double.POSITIVE_INFINITY)),
        structure.order(),
        Optional.of(structure.seasonal()).filter(any -> seasonal),
        Optional.of(structure.period()).filter(any -> seasonal),
        estimate.sigma(),
        estimate.best().loglik(),
        estimate.aic(),
        estimate.aicc(),
        estimate.aic() + estimate.parameters() * (Math.log(estimate.best().used()) - 2),
        ok ? ljungBox(residuals, structure, run) : Optional.empty(),
        estimate.iterations(),
        frame.observed(),
        frame.design().omitted(),
        IntStream.range(0, n).mapToDouble(t -> model.series()[t] - errors[t]).toArray(),
        residuals,
        vcov,
        model,
        candidates,
        estimate.verdict());
  }

  private static void warn(ArimaEstimate estimate, boolean curved, Run run) {
    ArimaStructure structure = estimate.structure();
    if (!structure.rootsExceed(estimate.coefficients(), false, 1.01)) {
      run.warn(
          "The fit is nearly non-stationary: an autoregressive root is within 1% of the unit circle, where standard errors do not hold. The series may need one more difference.");
    }
    if (!structure.rootsExceed(estimate.coefficients(), true, 1.01)) {
      run.warn(
          "The fit is at the edge of being non-invertible: a moving-average root is on the unit circle or within 1% of it, where standard errors do not hold. The series may have been differenced once too often.");
    }
    if (!curved || estimate.flat()) {
      run.warn(
          "The likelihood is flat in some direction, so the coefficients are not all determined. Factors may cancel, or a lag may be longer than the series. Try lower orders.");
    }
  }

  /**
   * Over two seasons or else ten lags, but at most a fifth of the series, and at least three more
   * than the coefficients.
   */
  private static Optional<ArimaFit.LjungBox> ljungBox(
      double[] residuals, ArimaStructure structure, Run run) {
    double[] known = Arrays.stream(residuals).filter(Double::isFinite).toArray();
    int n = known.length;
    int lags =
        Math.max(
            structure.count() + 3,
            Math.min(structure.period() > 1 ? 2 * structure.period() : 10, n / 5));
    if (2 * lags > n) {
      return Optional.empty();
    }
    double mean = Arrays.stream(known).average().orElseThrow();
    double[] e =
        Arrays.stream(residuals).map(value -> Double.isFinite(value) ? value - mean : 0).toArray();
    double[] products =
        IntStream.rangeClosed(0, lags)
            .mapToDouble(
                lag -> IntStream.range(lag, e.length).mapToDouble(t -> e[t] * e[t - lag]).sum())
            .toArray();
    double[] correlations =
        Arrays.stream(products, 1, lags + 1).map(sum -> sum / products[0]).toArray();
    double statistic =
        n
            * (n + 2.0)
            * IntStream.range(0, lags)
                .mapToDouble(k -> correlations[k] * correlations[k] / (n - k - 1))
                .sum();
    int df = lags - structure.count();
    return Optional.of(
        new ArimaFit.LjungBox(
            lags,
            statistic,
            df,
            run.use(Family.class, "chi_square").of(df).survival(statistic),
            correlations));
  }
}
