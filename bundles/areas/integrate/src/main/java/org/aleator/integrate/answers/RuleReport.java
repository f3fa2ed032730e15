package org.aleator.integrate.answers;

import java.util.List;
import java.util.Optional;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.integrate.QuadratureRule;
import org.aleator.api.plot.Figure;
import org.aleator.api.plot.Figure.Layer;
import org.aleator.api.plot.Figure.Mark;
import org.aleator.api.plot.Illustrated;
import org.aleator.api.plot.Layers;
import org.aleator.api.result.Detail;
import org.aleator.api.result.Inline;
import org.aleator.api.result.Presentation;
import org.aleator.api.result.Tables;
import org.aleator.api.result.Tabulated;

/** The answer of {@code integrate:rule}. */
public record RuleReport(@Inline QuadratureRule.Nodes subject, @Detail Table table)
    implements Presentation<QuadratureRule.Nodes>, Tabulated, Illustrated {
  private static final int MOST_STEMS = 200;

  /** Of a rule. */
  public static RuleReport of(QuadratureRule.Nodes rule) {
    return new RuleReport(
        rule, Table.of(Column.of("node", rule.nodes()), Column.of("weight", rule.weights())));
  }

  @Override
  public Tables tables() {
    return Tables.none()
        .shown("nodes", table)
        .summary("lower", subject.range().lower())
        .summary("upper", subject.range().upper());
  }

  @Override
  public Optional<Figure> figure() {
    double[] x = subject.nodes();
    double[] y = subject.weights();
    return Optional.of(
        Figure.of(
            "The rule",
            "node",
            "weight",
            x.length > MOST_STEMS
                ? List.of(Layer.of(Mark.LINE, "", 0, x, y))
                : List.of(
                    Layers.strokes("", 0, x, new double[x.length], y),
                    Layer.of(Mark.POINTS, "", 0, x, y))));
  }
}
