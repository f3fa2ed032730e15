package org.aleator.bootstrap.answers;

import java.util.List;
import java.util.Optional;
import org.aleator.api.bootstrap.EmpiricalCdf;
import org.aleator.api.data.Table;
import org.aleator.api.plot.Figure;
import org.aleator.api.plot.Figure.Layer;
import org.aleator.api.plot.Figure.Mark;
import org.aleator.api.plot.Illustrated;
import org.aleator.api.result.Detail;
import org.aleator.api.result.Presentation;
import org.aleator.api.result.Tables;
import org.aleator.api.result.Tabulated;
import org.aleator.api.result.Unlisted;

/** The answer of {@code bootstrap:ecdf}. */
public record EcdfReport(
    Optional<Table> at,
    double halfWidth,
    double level,
    int rows,
    @Detail Table steps,
    @Unlisted EmpiricalCdf subject,
    @Unlisted String column)
    implements Presentation<EmpiricalCdf>, Tabulated, Illustrated {
  /** Of a column's function, which is printed at the points if there are any. */
  public static EcdfReport of(EmpiricalCdf found, String column, Optional<double[]> points) {
    return new EcdfReport(
        points.map(found::at),
        found.halfWidth(),
        found.level(),
        found.sorted().length,
        found.steps(),
        found,
        column);
  }

  @Override
  public Tables tables() {
    return at.map(table -> Tables.none().shown("at", table))
        .orElse(Tables.none())
        .detail("steps", () -> steps);
  }

  @Override
  public Optional<Figure> figure() {
    double[] x = steps.column("x").numbers();
    return x.length < 2
        ? Optional.empty()
        : Optional.of(
            Figure.of(
                "Distribution function",
                column,
                "probability",
                List.of(
                    new Layer(
                        Mark.BAND,
                        "confidence band",
                        0,
                        x,
                        steps.column("lower").numbers(),
                        steps.column("upper").numbers()),
                    Layer.of(Mark.LINE, "", 0, x, steps.column("cdf").numbers()))));
  }
}
