package org.aleator.api.regression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.plot.Figure;
import org.aleator.api.plot.Figure.Axis;
import org.aleator.api.plot.Figure.Layer;
import org.aleator.api.plot.Figure.Mark;
import org.aleator.api.plot.Figure.Panel;
import org.aleator.api.plot.Layers;
import org.aleator.api.result.Detail;
import org.aleator.api.result.Inline;
import org.aleator.api.result.Tables;
import org.aleator.api.result.Verdict;

/**
 * A penalised fit.
 *
 * @param coefficients those of the original columns, without standard errors
 * @param lambda the strength of the penalty
 * @param lambdaOneSe after cross-validation: the largest lambda within one standard error of the
 *     best
 * @param nonzero how many penalised coefficients are not zero
 * @param df the effective degrees of freedom
 * @param norm the L1 norm of the penalised coefficients
 * @param deviance twice the sum of the losses
 * @param violation the largest breach of the conditions for a minimum
 * @param values the fitted means, with deviance residuals for counts
 * @param path the fits that lambda was selected from, if it was
 * @param verdict whether the estimate exists and was reached
 */
public record PenalizedFit(
    @Inline CoefficientTable coefficients,
    double lambda,
    Optional<Double> lambdaOneSe,
    long nonzero,
    double df,
    double norm,
    double deviance,
    double violation,
    @Inline FittedValues values,
    @Detail Optional<LambdaPath> path,
    Verdict verdict)
    implements RegressionFit {
  /** Each lambda that was tried, falling, with the criterion and the coefficients there. */
  public record LambdaPath(
      double[] lambda,
      double[] deviance,
      double[] criterion,
      Optional<double[]> criterionSe,
      List<double[]> coefficients) {}

  @Override
  public Tables tables() {
    Tables tables = FitTables.estimates(coefficients);
    return path.map(tried -> tables.detail("path", () -> table(tried)))
        .orElse(tables)
        .detail("rows", values::table);
  }

  private Table table(LambdaPath tried) {
    Table own =
        Table.of(
            Column.of("lambda", tried.lambda()),
            Column.of("deviance", tried.deviance()),
            Column.of("criterion", tried.criterion()));
    return tried
        .criterionSe()
        .map(se -> own.with(Column.of("criterion_se", se)))
        .orElse(own)
        .beside(FitTables.along(coefficients.terms(), tried.coefficients()));
  }

  /** The coefficients and the criterion along the path, or without one the residuals. */
  @Override
  public Optional<Figure> figure() {
    return path.map(this::drawn).or(RegressionFit.super::figure);
  }

  private Figure drawn(LambdaPath tried) {
    double[] x =
        Arrays.stream(tried.lambda()).map(value -> value > 0 ? value : Double.NaN).toArray();
    double[] criterion = tried.criterion();
    double[] chosen = lambda > 0 ? new double[] {lambda} : new double[0];
    List<Layer> choice = new ArrayList<>();
    tried
        .criterionSe()
        .ifPresent(
            se ->
                choice.add(
                    Layers.strokes(
                        "1 standard error",
                        5,
                        x,
                        IntStream.range(0, x.length)
                            .mapToDouble(i -> criterion[i] - se[i])
                            .toArray(),
                        IntStream.range(0, x.length)
                            .mapToDouble(i -> criterion[i] + se[i])
                            .toArray())));
    choice.add(Layer.of(Mark.POINTS, "", 0, x, criterion));
    choice.add(Layer.of(Mark.RULES, "chosen", -1, chosen));
    lambdaOneSe
        .filter(largest -> largest > lambda)
        .ifPresent(
            largest ->
                choice.add(
                    Layer.of(
                        Mark.RULES, "largest within 1 standard error", 1, new double[] {largest})));
    return Figure.stacked(
        Stream.of(
                FitPanels.path(
                    "lambda",
                    x,
                    FitTables.along(coefficients.terms(), tried.coefficients()),
                    Layer.of(Mark.RULES, "", -1, chosen)),
                new Panel(
                    "The choice of lambda",
                    "lambda",
                    tried.criterionSe().isPresent() ? "cross-validated error" : "criterion",
                    choice,
                    List.of()))
            .map(panel -> panel.on(Axis.LOG, Axis.LINEAR))
            .toList());
  }
}
