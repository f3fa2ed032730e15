package org.aleator.plot.commands;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.aleator.api.Command;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.plot.Figure.Layer;
import org.aleator.api.plot.Figure.Mark;
import org.aleator.api.variates.Distribution;
import org.aleator.kernels.Order;
import org.aleator.plot.figures.Parts;
import org.osgi.service.component.annotations.Component;

/** Sorted values against a law's quantiles, with the line through the quartiles. */
@Component
@Command(
    name = "plot:qq",
    summary = "Draw a column's quantiles against those of a law",
    example = "examples/data/patients.csv --columns days --dist 'gamma(3, 1)' --plot qq.svg")
public final class Qq implements Operation<Qq.Options> {
  public record Options(
      Columns source, @Option(value = "The law", byDefault = "normal(0, 1)") Distribution dist) {}

  @Override
  public Object run(Options options, Run run) {
    Distribution law = options.dist();
    return options
        .source()
        .each(
            (name, values) -> {
              double[] y = Arrays.stream(values).sorted().toArray();
              double[] x =
                  IntStream.range(0, y.length)
                      .mapToDouble(i -> law.quantile((i + 0.5) / y.length))
                      .toArray();
              double slope =
                  (Order.quantile(y, 0.75) - Order.quantile(y, 0.25))
                      / (law.quantile(0.75) - law.quantile(0.25));
              double[] ends = {x[0], x[x.length - 1]};
              return Parts.panel(
                  name,
                  "quantile of the law",
                  name,
                  Layer.of(Mark.POINTS, "", 0, x, y),
                  Layer.of(
                      Mark.LINE,
                      "through the quartiles",
                      1,
                      ends,
                      Arrays.stream(ends)
                          .map(end -> Order.quantile(y, 0.25) + slope * (end - law.quantile(0.25)))
                          .toArray()));
            },
            run);
  }
}
