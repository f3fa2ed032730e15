package org.aleator.em.reports;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.aleator.api.Run;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.em.ClassPredictions;
import org.aleator.api.em.ComponentLaw;
import org.aleator.api.em.EmFit;
import org.aleator.api.em.LatentClassModel;
import org.aleator.api.em.MixtureFit;
import org.aleator.api.em.MixtureProblem;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.plot.Figure;
import org.aleator.api.plot.Figure.Layer;
import org.aleator.api.plot.Figure.Mark;
import org.aleator.api.plot.Illustrated;
import org.aleator.api.plot.Layers;
import org.aleator.api.result.Detail;
import org.aleator.api.result.Inline;
import org.aleator.api.result.Outcome;
import org.aleator.api.result.Presentation;
import org.aleator.api.result.Tables;
import org.aleator.api.result.Tabulated;
import org.aleator.api.result.Unlisted;
import org.aleator.api.result.Verdict;
import org.aleator.em.mixture.HiddenMarkovChain;

/**
 * The chosen mixture. The sample is a thinned copy of the first two columns, and the curve the
 * density of a single one.
 */
public record MixtureReport(
    int k,
    Optional<String> covariance,
    double[] weights,
    Matrix means,
    Optional<List<Matrix>> covariances,
    double bic,
    int rows,
    int omitted,
    @Detail double[] labels,
    @Inline EmFit fit,
    Optional<List<MixtureFit.Candidate>> candidates,
    Optional<ClassPredictions> predicted,
    @Detail Matrix sample,
    @Detail Optional<Matrix> curve,
    @Detail LatentClassModel model,
    Verdict verdict,
    @Unlisted MixtureFit subject,
    @Unlisted Optional<PredictionReport> newdata)
    implements Outcome, Presentation<MixtureFit>, Tabulated, Illustrated {
  private static final int MOST_DRAWN = 5000;

  /** Of the fit of a problem, and any predictions from it. */
  public static MixtureReport of(
      MixtureProblem problem, MixtureFit fit, Optional<PredictionReport> newdata, Run run) {
    List<Column> x = fit.data().columns();
    int n = fit.data().rowCount();
    double[] labels = Arrays.stream(fit.classes()).asDoubleStream().toArray();
    int stride = (n + MOST_DRAWN - 1) / MOST_DRAWN;
    int shown = Math.min(2, x.size());
    return new MixtureReport(
        fit.chosen().k(),
        Optional.of(fit.chosen().covariance()).filter(form -> !form.isEmpty()),
        fit.weights(),
        fit.means(),
        fit.covariances(),
        fit.chosen().bic(),
        n,
        problem.data().rowCount() - n,
        labels,
        fit.em(),
        Optional.of(fit.candidates()).filter(all -> all.size() > 1),
        newdata.map(PredictionReport::subject),
        Matrix.tabulate(
            n / stride,
            shown + 1,
            (i, a) -> a < shown ? x.get(a).numbers()[i * stride] : labels[i * stride]),
        shown == 1 ? Optional.of(curve(fit.model(), x.get(0).numbers(), run)) : Optional.empty(),
        fit.model(),
        fit.verdict(),
        fit,
        newdata);
  }

  private static Matrix curve(LatentClassModel model, double[] x, Run run) {
    boolean counts = run.use(ComponentLaw.class, model.family()).isDiscrete();
    DoubleSummaryStatistics range = Arrays.stream(x).summaryStatistics();
    double[] grid =
        IntStream.rangeClosed(0, 200)
            .mapToDouble(i -> range.getMin() + (range.getMax() - range.getMin()) * i / 200)
            .map(v -> counts ? Math.rint(v) : v)
            .distinct()
            .toArray();
    return Matrix.of(
        grid,
        Arrays.stream(HiddenMarkovChain.of(model, run).separately(new double[][] {grid}).logs())
            .map(Math::exp)
            .toArray());
  }

  @Override
  public Tables tables() {
    Tables tables =
        Tables.none()
            .shown(
                "components",
                EmTables.withMoments(
                    Table.of(Column.counting("component", 1, k), Column.of("weight", weights)),
                    model.columns(),
                    means,
                    covariances));
    tables =
        EmTables.withFit(
            EmTables.withCovariances(tables, "component", model.columns(), covariances), fit);
    Table tried = Table.ofRecords(subject.candidates());
    tables =
        candidates.isPresent()
            ? tables.shown("candidates", tried)
            : tables.detail("candidates", () -> tried);
    if (newdata.isPresent()) {
      tables = tables.shown("predictions", newdata.get().predictions());
    }
    if (curve.isPresent()) {
      Matrix density = curve.get();
      tables =
          tables.detail(
              "curve",
              () -> Table.of(Column.of("x", density.row(0)), Column.of("density", density.row(1))));
    }
    return tables
        .detail(
            "rows",
            () ->
                EmTables.classified(
                    Column.of("labels", labels),
                    subject.data().rowNumbers(),
                    subject.probabilities()))
        .main("rows");
  }

  @Override
  public Optional<Figure> figure() {
    List<String> names = model.columns();
    if (curve.isPresent()) {
      return Optional.of(
          Figure.of(
              "The fitted mixture",
              names.get(0),
              "density",
              List.of(
                  Layers.histogram("data", sample.column(0), Optional.empty()),
                  Layer.of(Mark.LINE, "mixture", 1, curve.get().row(0), curve.get().row(1)))));
    }
    return Optional.of(
        Figure.of(
            "Rows by their likeliest component",
            names.get(0),
            names.get(1),
            IntStream.rangeClosed(1, k)
                .mapToObj(this::members)
                .filter(layer -> layer.x().length > 0)
                .toList()));
  }

  private Layer members(int component) {
    int[] own =
        IntStream.range(0, sample.rows()).filter(i -> sample.get(i, 2) == component).toArray();
    return Layer.of(
        Mark.POINTS,
        "component " + component,
        component - 1,
        Arrays.stream(own).mapToDouble(i -> sample.get(i, 0)).toArray(),
        Arrays.stream(own).mapToDouble(i -> sample.get(i, 1)).toArray());
  }
}
