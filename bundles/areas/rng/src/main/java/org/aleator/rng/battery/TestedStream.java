package org.aleator.rng.battery;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.plot.Figure;
import org.aleator.api.plot.Illustrated;
import org.aleator.api.result.Detail;
import org.aleator.api.result.Inline;
import org.aleator.api.result.Presentation;
import org.aleator.api.result.Tables;
import org.aleator.api.result.Tabulated;
import org.aleator.api.rng.TestBattery;
import org.aleator.rng.streams.StreamValues;

/** A battery's report, with the first values at three lags. */
public record TestedStream(
    @Inline TestBattery.Report subject, @Detail Map<String, double[]> lagPlot)
    implements Presentation<TestBattery.Report>, Tabulated, Illustrated {
  private static final int PLOTTED = 5000;

  /** For the values that were tested. */
  public static TestedStream of(double[] u, TestBattery.Report report) {
    Map<String, double[]> lags = new LinkedHashMap<>();
    for (int lag = 0; lag < 3; lag++) {
      lags.put("u" + lag, Arrays.copyOfRange(u, lag, lag + Math.min(PLOTTED, u.length - 2)));
    }
    return new TestedStream(report, lags);
  }

  @Override
  public Tables tables() {
    return Tables.none()
        .shown("tests", Table.ofRecords("test", subject.tests()))
        .detail(
            "lag_plot",
            () ->
                Table.of(
                    lagPlot.entrySet().stream()
                        .map(lag -> Column.of(lag.getKey(), lag.getValue()))
                        .toList()))
        .main("lag_plot");
  }

  @Override
  public Optional<Figure> figure() {
    return StreamValues.lagPlot(Objects.requireNonNull(lagPlot.get("u0")));
  }
}
