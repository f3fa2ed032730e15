package org.aleator.regression.survival;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.aleator.api.Algorithm;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.iteration.Stopping;
import org.aleator.api.linalg.QrMethod;
import org.aleator.api.regression.AftFit;
import org.aleator.api.regression.AftRegression;
import org.aleator.api.regression.CoefficientTable;
import org.aleator.api.regression.Estimate;
import org.aleator.api.regression.FittedValues;
import org.aleator.api.regression.LinearFit;
import org.aleator.api.regression.LinearFitter;
import org.aleator.api.regression.ModelSpecification;
import org.aleator.api.regression.RegressionProblem;
import org.aleator.api.result.Verdict;
import org.aleator.kernels.Vectors;
import org.aleator.numerical.Conditioning;
import org.aleator.numerical.Curvature;
import org.aleator.regression.design.DesignColumns;
import org.aleator.regression.design.ModelFrame;
import org.aleator.regression.design.ModelMatrix;
import org.aleator.regression.inference.RowFits;
import org.aleator.regression.inference.WaldInference;
import org.aleator.regression.linear.FullRankFit;
import org.aleator.regression.linear.TriangularFactors;
import org.aleator.regression.reweighted.Link;
import org.osgi.service.component.annotations.Component;

/** The accelerated failure time model, by ranks. */
@Component
@Algorithm(
    name = "gehan",
    summary = "Minimises the smoothed Gehan loss",
    literature = "Brown and Wang (2007)")
public final class GehanAft implements AftRegression {
  private static final int MOST_ROWS = 100_000;
  private static final int MOST_ROWS_OF_LASSO = 5_000;

  @Override
  public AftFit fit(
      ModelSpecification model, Optional<String> event, double lambda, Stopping stopping, Run run) {
    if (model.weights().isPresent() || !(lambda >= 0)) {
      throw new InputException("This fit takes no weights, and no negative lambda.");
    }
    ModelFrame design =
        ModelFrame.of(
            model.data(), model.formula(), Optional.empty(), event.stream().toList(), run);
    double[] events = event.map(name -> design.numbers(name, run)).orElse(design.weights());
    check(design, events, lambda > 0);
    ModelMatrix x = design.x();
    boolean lasso = lambda > 0;
    int[] all =
        lasso
            ? IntStream.range(0, x.names().size()).toArray()
            : FullRankFit.independent(design.requireTall().problem(), run);
    if (!x.intercept() || all.length < 2) {
      throw new InputException("The formula needs its intercept, and a term that varies.");
    }
    int[] kept = Arrays.copyOfRange(all, 1, all.length);
    double[] logs = Arrays.stream(design.y()).map(Math::log).toArray();
    Conditioning z = Conditioning.of(design.problem().select(kept).columns(), true, true, run);
    Conditioning response =
        Conditioning.of(new double[][] {Vectors.plus(logs, -1, x.offset())}, true, false, run);
    RegressionProblem problem = RegressionProblem.of(z.columns(), response.columns()[0]);
    Optional<LinearFit> pilot =
        Optional.of(problem)
            .filter(
                tall ->
                    2 * kept.length < logs.length
                        && Arrays.stream(z.columns())
                            .anyMatch(column -> Vectors.largest(column) > 0))
            .map(tall -> run.use(LinearFitter.class).fit(tall, run));
    GehanLoss loss =
        new GehanLoss(z.columns(), problem.response(), events, bandwidth(pilot, logs.length), run);
    Estimate estimate =
        lasso
            ? GehanDescent.lasso(
                loss,
                lambda,
                Arrays.stream(z.scales()).map(scale -> 1 / scale).toArray(),
                stopping,
                run)
            : undetermined(z.columns(), events, run)
                .map(
                    j ->
                        new Estimate(
                            DesignColumns.filled(kept.length, Double.NaN),
                            0,
                            Verdict.undefined(
                                "The events do not determine the coefficient of "
                                    + x.names().get(kept[j])
                                    + ": among them it is constant, or collinear with earlier columns, as when a group has no event. Take out or merge the term, or give --lambda.")))
                .orElseGet(
                    () ->
                        GehanDescent.newton(
                            loss,
                            pilot
                                .map(LinearFit::coefficients)
                                .filter(b -> Double.isFinite(Vectors.sum(b)))
                                .orElse(new double[kept.length]),
                            run));
    double[] c = estimate.coefficients();
    boolean defined = !Double.isNaN(c[0]);
    double[] b =
        DesignColumns.scatter(
            z.restore(response.centres()[0] + loss.intercept(c), c, true),
            all,
            x.names().size(),
            Double.NaN);
    double[] slopes = Arrays.copyOfRange(b, 1, b.length);
    CoefficientTable table = CoefficientTable.of(x.slopeNames(), slopes);
    double objective = Double.NaN;
    if (!lasso && estimate.verdict().isOk()) {
      GehanLoss.Evaluation end = loss.at(c, GehanLoss.Extra.ROW_SHARES);
      double[] se =
          DesignColumns.scatter(z.restore(0, errors(end, run), false), kept, b.length, Double.NaN);
      table =
          WaldInference.table(
              x.slopeNames(),
              slopes,
              Arrays.copyOfRange(se, 1, b.length),
              Double.POSITIVE_INFINITY,
              model.level(),
              run);
      objective = end.value();
    } else if (defined) {
      objective = loss.at(c, GehanLoss.Extra.NONE).value();
    }
    ModelFrame logged =
        new ModelFrame(
            design.recipe(),
            design.table(),
            x,
            logs,
            design.weights(),
            design.omitted(),
            Optional.empty());
    FittedValues values =
        defined ? RowFits.linear(logged, Link.IDENTITY, b, run) : RowFits.none(logged);
    if (!lasso && defined) {
      WaldInference.warnIfExact(Vectors.largest(values.residuals()), logged, run);
    }
    return new AftFit(
        table,
        WaldInference.aliased(x.names(), all, run),
        b[0],
        objective,
        Math.round(Vectors.sum(events)),
        estimate.iterations(),
        values,
        estimate.verdict());
  }

  private static void check(ModelFrame design, double[] events, boolean lasso) {
    if (!Arrays.stream(events).allMatch(flag -> flag == 0 || flag == 1)
        || Vectors.sum(events) == 0) {
      throw new InputException(
          "--event must be 1 for an event and 0 for a censored time, with at least one event.");
    }
    if (design.categorical() || !Arrays.stream(design.y()).allMatch(time -> time > 0)) {
      throw new InputException("The response must be a positive time. Its log is taken here.");
    }
    if (events.length > (lasso ? MOST_ROWS_OF_LASSO : MOST_ROWS)) {
      throw new InputException(
          "This fit compares pairs of rows, so its limit is "
              + MOST_ROWS
              + " rows, or "
              + MOST_ROWS_OF_LASSO
              + " with --lambda, and there are "
              + events.length
              + ". Give --data a sample of them.");
    }
  }

  /**
   * One over root n, as the standard errors of standardised columns are. Residuals with a spread
   * under 1 narrow it in proportion, since smoothing on a wider scale than theirs would bias the
   * fit.
   */
  private static double bandwidth(Optional<LinearFit> pilot, int n) {
    double spread = pilot.map(fit -> Vectors.norm(fit.residuals()) / Math.sqrt(n)).orElse(1.0);
    return Math.max(1e-6, Math.min(1, spread)) / Math.sqrt(n);
  }

  /**
   * A column along which all events are alike. The loss is then least at infinity, or nearly flat.
   */
  private static Optional<Integer> undetermined(double[][] z, double[] events, Run run) {
    double[][] centred = Conditioning.of(z, events, true, false, run).columns();
    int first =
        FullRankFit.firstDependent(
            TriangularFactors.of(
                new RegressionProblem(centred, events, events), run.use(QrMethod.class), run),
            1e-10);
    return first < 0 ? Optional.empty() : Optional.of(first);
  }

  /** The sandwich errors. */
  private static double[] errors(GehanLoss.Evaluation end, Run run) {
    int p = end.gradient().length;
    Optional<Curvature> bread = Curvature.of(end.hessian(), Curvature.EXACT);
    if (bread.isEmpty()) {
      run.warn("The loss is flat at its minimum, so there are no standard errors.");
      return DesignColumns.filled(p, Double.NaN);
    }
    double[][] influence =
        DesignColumns.transpose(
            Arrays.stream(end.shares()).map(bread.get()::solve).toArray(double[][]::new));
    return DesignColumns.tabulate(p, k -> Vectors.norm(influence[k]));
  }
}
