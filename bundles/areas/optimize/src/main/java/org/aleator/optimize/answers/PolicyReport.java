package org.aleator.optimize.answers;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.optimize.Planner;
import org.aleator.api.plot.Figure;
import org.aleator.api.plot.Figure.Layer;
import org.aleator.api.plot.Figure.Mark;
import org.aleator.api.plot.Figure.Panel;
import org.aleator.api.plot.Illustrated;
import org.aleator.api.result.Detail;
import org.aleator.api.result.Presentation;
import org.aleator.api.result.Tables;
import org.aleator.api.result.Tabulated;
import org.aleator.api.result.Unlisted;

/** The answer of {@code optimize:dp}. */
public record PolicyReport(
    double[] states,
    double[] value,
    Matrix policy,
    @Detail Matrix values,
    @Unlisted Planner.Plan subject)
    implements Presentation<Planner.Plan>, Tabulated, Illustrated {
  /** Of a plan over these states. */
  public static PolicyReport of(double[] states, Planner.Plan plan) {
    return new PolicyReport(states, plan.values().row(0), plan.policy(), plan.values(), plan);
  }

  @Override
  public Tables tables() {
    int count = policy.values().length;
    Table table =
        Table.of(
            Column.of(
                "stage",
                IntStream.range(0, count).map(k -> k / states.length).asDoubleStream().toArray()),
            Column.of(
                "state",
                IntStream.range(0, count).mapToDouble(k -> states[k % states.length]).toArray()),
            Column.of("action", policy.values()),
            Column.of("value", Arrays.copyOf(values.values(), count)));
    return Tables.none().shown("policy", table).main("policy");
  }

  @Override
  public Optional<Figure> figure() {
    return Optional.of(
        Figure.stacked(
            List.of(
                Panel.of(
                    "Least expected cost",
                    "state",
                    "value",
                    Layer.of(Mark.LINE, "", 0, states, value)),
                Panel.of(
                    "Best first action",
                    "state",
                    "action",
                    Layer.of(Mark.POINTS, "", 0, states, policy.row(0))))));
  }
}
