package org.aleator.api.filtering;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.plot.Figure;
import org.aleator.api.plot.Figure.Layer;
import org.aleator.api.plot.Figure.Mark;
import org.aleator.api.plot.Illustrated;
import org.aleator.api.plot.Layers;
import org.aleator.api.result.Shown;
import org.aleator.api.result.Tables;
import org.aleator.api.result.Tabulated;

/**
 * The next values of a series. A result shows them as {@code observations/NAME/mean}, {@code sd},
 * {@code lower} and {@code upper}. Nobody may write to the arrays.
 *
 * @param name the series's name
 * @param past the series, with NaN for a gap
 */
public record Forecast(
    String name,
    double[] past,
    double[] mean,
    double[] sd,
    double[] lower,
    double[] upper,
    double level)
    implements Shown, Tabulated, Illustrated {
  private record Steps(double[] mean, double[] sd, double[] lower, double[] upper) {}

  private record Observations(Map<String, Steps> observations, double level) {}

  @Override
  public Object shown() {
    return new Observations(Map.of(name, new Steps(mean, sd, lower, upper)), level);
  }

  /**
   * The columns {@code row}, which goes on from the series, {@code prediction}, {@code se}, {@code
   * lower} and {@code upper}.
   */
  public Table table() {
    return Table.of(
        Column.counting("row", past.length + 1, mean.length),
        Column.of("prediction", mean),
        Column.of("se", sd),
        Column.of("lower", lower),
        Column.of("upper", upper));
  }

  @Override
  public Tables tables() {
    return Tables.none().shown("rows", table()).main("rows");
  }

  @Override
  public Optional<Figure> figure() {
    double[] times = table().column("row").numbers();
    return Optional.of(
        Figure.of(
            "Forecast",
            "time",
            name,
            List.of(
                new Layer(Mark.BAND, "", 1, times, lower, upper),
                Layers.line("series", 0, past),
                Layer.of(mean.length == 1 ? Mark.POINTS : Mark.LINE, "forecast", 1, times, mean))));
  }
}
