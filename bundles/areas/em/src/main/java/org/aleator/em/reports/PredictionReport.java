package org.aleator.em.reports;

import java.util.Map;
import java.util.TreeMap;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.em.ClassPredictions;
import org.aleator.api.em.LatentClassModel;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.result.Detail;
import org.aleator.api.result.Inline;
import org.aleator.api.result.Presentation;
import org.aleator.api.result.Tables;
import org.aleator.api.result.Tabulated;
import org.aleator.api.result.Unlisted;

/** The predictions for new rows. The field {@code table} repeats their classes and densities. */
public record PredictionReport(
    @Inline ClassPredictions subject,
    @Detail Map<String, Object> table,
    @Unlisted Column rows,
    @Unlisted int k)
    implements Presentation<ClassPredictions>, Tabulated {
  /** Of these rows under this model. */
  public static PredictionReport of(ClassPredictions found, LatentClassModel model, Table rows) {
    return new PredictionReport(
        found,
        new TreeMap<>(Map.of("class", found.estimate(), "density", found.density())),
        rows.rowNumbers(),
        model.initial().length);
  }

  Table predictions() {
    return EmTables.withColumns(
        Table.of(
            Column.ofValues("class", subject.estimate()),
            Column.ofValues("density", subject.density()),
            rows,
            Column.ofValues("log_density", subject.logDensity())),
        EmTables.numbered("p", k),
        Matrix.tabulate(
            rows.size(),
            k,
            (i, j) -> {
              double[] probabilities = subject.probabilities().get(i);
              return probabilities == null ? Double.NaN : probabilities[j];
            }));
  }

  @Override
  public Tables tables() {
    return Tables.none().shown("rows", predictions()).main("rows");
  }
}
