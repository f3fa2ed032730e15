package org.aleator.regression.survival;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.aleator.api.Algorithm;
import org.aleator.api.InputException;
import org.aleator.api.Kind;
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
import org.aleator.api.regression.ModelMatrix;
import org.aleator.api.regression.ModelSpecification;
import org.aleator.api.regression.RegressionProblem;
import org.aleator.api.result.Verdict;
import org.aleator.kernels.Vectors;
import org.aleator.numerical.Conditioning;
import org.aleator.numerical.Curvature;
import org.aleator.regression.design.DesignColumns;
import org.aleator.regression.design.ModelFrame;
import org.aleator.regression.inference.RowFits;
import org.aleator.regression.inference.WaldInference;
import org.aleator.regression.linear.FullRankFit;
import org.aleator.regression.linear.TriangularFactors;
import org.aleator.regression.links.PowerLinks;
import org.osgi.service.component.annotations.Component;

/** The accelerated failure time model, by ranks. */
@Component(property = Kind.DEFAULT)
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
    Optional<LinearFit> pilot = pilot(problem, run);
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
            : unpenalized(
                loss,
                undetermined(z.columns(), events, run).map(j -> x.names().get(kept[j])),
                pilot,
                kept.length,
                run);
    double[] c = estimate.coefficients();
    boolean defined = !Double.isNaN(c[0]);
    double[] b =
        DesignColumns.scatter(
            z.restore(response.centres()[0] + loss.intercept(c), c, true),
            all,
            x.names().size(),
            Double.NaN);
    double[] slopes = Arrays.copyOfRange(b, 1, b.length);
    Optional<GehanLoss.Evaluation> end =
        Optional.of(c)
            .filter(at -> defined)
            .map(at -> loss.at(at, lasso ? GehanLoss.Extra.NONE : GehanLoss.Extra.ROW_SHARES));
    CoefficientTable table =
        lasso || !estimate.verdict().isOk()
            ? CoefficientTable.of(x.slopeNames(), slopes)
            : tests(
                x, slopes, kept, z.restore(0, errors(end.orElseThrow(), run), false), model, run);
    FittedValues values = values(design, logs, b, lasso, run);
    return new AftFit(
        table,
        WaldInference.aliased(x.names(), all, run),
        b[0],
        end.map(GehanLoss.Evaluation::value).orElse(Double.NaN),
        Math.round(Vectors.sum(events)),
        estimate.iterations(),
        values,
        estimate.verdict());
  }

  /** Least squares, where there are rows enough. */
  private static Optional<LinearFit> pilot(RegressionProblem problem, Run run) {
    return Optional.of(problem)
        .filter(
            tall ->
                2 * problem.columns().length < problem.rows()
                    && Arrays.stream(problem.columns())
                        .anyMatch(column -> Vectors.largest(column) > 0))
        .map(tall -> run.use(LinearFitter.class).fit(tall, run));
  }

  private static Estimate unpenalized(
      GehanLoss loss, Optional<String> undetermined, Optional<LinearFit> pilot, int p, Run run) {
    return undetermined
        .map(
            name ->
                new Estimate(
                    DesignColumns.filled(p, Double.NaN),
                    0,
                    Verdict.undefined(
                        "The events do not determine the coefficient of "
                            + name
                            + ": among them it is constant, or collinear with earlier columns, as when a group has no event. Take out or merge the term, or give --lambda.")))
        .orElseGet(
            () ->
                GehanDescent.newton(
                    loss,
                    pilot
                        .map(LinearFit::coefficients)
                        .filter(b -> Double.isFinite(Vectors.sum(b)))
                        .orElse(new double[p]),
                    run));
  }

  private static CoefficientTable tests(
      ModelMatrix x,
      double[] slopes,
      int[] kept,
      double[] errors,
      ModelSpecification model,
      Run run) {
    double[] se = DesignColumns.scatter(errors, kept, slopes.length + 1, Double.NaN);
    return WaldInference.table(
        x.slopeNames(),
        slopes,
        Arrays.copyOfRange(se, 1, se.length),
        Double.POSITIVE_INFINITY,
        model.level(),
        run);
  }

  /** On the scale of the log times. */
  private static FittedValues values(
      ModelFrame design, double[] logs, double[] b, boolean lasso, Run run) {
    ModelFrame logged =
        new ModelFrame(
            design.recipe(),
            design.table(),
            design.x(),
            logs,
            design.weights(),
            design.omitted(),
            Optional.empty());
    if (Double.isNaN(b[0])) {
      return RowFits.none(logged);
    }
    FittedValues values = RowFits.linear(logged, PowerLinks.IDENTITY, b, run);
    if (!lasso) {
      WaldInference.warnIfExact(Vectors.largest(values.residuals()), logged, run);
    }
    return values;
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
