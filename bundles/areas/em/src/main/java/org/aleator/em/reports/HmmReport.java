package org.aleator.em.reports;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.em.ClassPredictions;
import org.aleator.api.em.EmFit;
import org.aleator.api.em.HmmFit;
import org.aleator.api.em.HmmProblem;
import org.aleator.api.em.LatentClassModel;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.plot.Figure;
import org.aleator.api.plot.Figure.Panel;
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

/** The chain. The path is its likeliest sequence of states, which count from 1. */
public record HmmReport(
    double[] initial,
    Matrix transition,
    Optional<Matrix> means,
    Optional<List<Matrix>> covariances,
    Optional<List<String>> levels,
    Optional<Matrix> emission,
    double bic,
    int rows,
    @Detail int[] path,
    @Inline EmFit fit,
    Optional<ClassPredictions> predicted,
    @Detail LatentClassModel model,
    Verdict verdict,
    @Unlisted HmmFit subject,
    @Unlisted Column rowNumbers,
    @Unlisted Optional<PredictionReport> newdata)
    implements Outcome, Presentation<HmmFit>, Tabulated, Illustrated {
  /** Of the fit of a problem, and any predictions from it. */
  public static HmmReport of(HmmProblem problem, HmmFit fit, Optional<PredictionReport> newdata) {
    boolean symbols = !fit.model().levels().isEmpty();
    return new HmmReport(
        fit.initial(),
        fit.transition(),
        Optional.of(fit.means()).filter(m -> !symbols),
        fit.covariances(),
        Optional.of(fit.model().levels()).filter(l -> symbols),
        Optional.of(fit.means()).filter(m -> symbols),
        fit.bic(),
        fit.path().length,
        fit.path(),
        fit.em(),
        newdata.map(PredictionReport::subject),
        fit.model(),
        fit.verdict(),
        fit,
        problem.data().rowNumbers(),
        newdata);
  }

  @Override
  public Tables tables() {
    int k = initial.length;
    Table states = Table.of(Column.counting("state", 1, k), Column.of("initial", initial));
    Tables tables =
        Tables.none()
            .shown(
                "states",
                levels.isPresent()
                    ? EmTables.withColumns(
                        states, EmTables.prefixed("p_", levels.get()), subject.means())
                    : EmTables.withMoments(states, model.columns(), subject.means(), covariances))
            .shown(
                "transition",
                EmTables.withColumns(
                    Table.of(Column.counting("from", 1, k)),
                    EmTables.numbered("to_", k),
                    transition));
    tables =
        EmTables.withFit(
            EmTables.withCovariances(tables, "state", model.columns(), covariances), fit);
    if (newdata.isPresent()) {
      tables = tables.shown("predictions", newdata.get().predictions());
    }
    return tables
        .detail(
            "rows",
            () ->
                EmTables.classified(
                    Column.of("path", states()), rowNumbers, subject.probabilities()))
        .main("rows");
  }

  private double[] states() {
    return Arrays.stream(path).asDoubleStream().toArray();
  }

  @Override
  public Optional<Figure> figure() {
    List<Panel> panels = new ArrayList<>();
    panels.add(Panel.of("The likeliest states", "row", "state", Layers.line("", 0, states())));
    EmTables.climb(fit).ifPresent(climb -> panels.addAll(climb.panels()));
    return Optional.of(Figure.stacked(panels));
  }
}
