package org.aleator.plot.figures;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.plot.Figure;
import org.aleator.api.plot.Figure.Layer;
import org.aleator.api.plot.Figure.Mark;
import org.aleator.api.plot.Figure.Panel;
import org.aleator.api.plot.Illustrator;
import org.aleator.api.result.Fields;
import org.aleator.kernels.Order;
import org.aleator.kernels.Vectors;
import org.osgi.service.component.annotations.Component;

/** Residuals, coefficient paths and smooths. */
@Component
@Algorithm(name = "fits", summary = "Residuals, coefficient paths and smooths")
public final class Fits implements Illustrator {
  private static final int MOST_NAMED = 7;

  @Override
  public Optional<Figure> draw(String command, Fields result, Run run) {
    double[] fitted = Parts.numbers(result, "fitted");
    double[] residuals = Parts.numbers(result, "residuals");
    if (!command.startsWith("regression:")
        || fitted.length == 0
        || residuals.length != fitted.length) {
      return Optional.empty();
    }
    if (!Parts.rows(Parts.at(result, "path", "coefficients")).isEmpty()) {
      return Optional.of(Parts.stacked(path(result)));
    }
    double[] x = Parts.numbers(result, "x");
    double[] ends = {
      Arrays.stream(fitted).min().orElseThrow(), Arrays.stream(fitted).max().orElseThrow()
    };
    Panel scatter =
        Parts.panel(
            "Residuals",
            "fitted value",
            "residual",
            Layer.of(Mark.LINE, "", -1, ends, 0, 0),
            Layer.of(Mark.POINTS, "", 0, fitted, residuals));
    return Optional.of(
        Parts.stacked(
            x.length == fitted.length
                ? List.of(
                    smooth(Parts.argument(result, "formula", "The smooth"), x, fitted, residuals),
                    scatter)
                : List.of(scatter)));
  }

  private static Panel smooth(String title, double[] x, double[] fitted, double[] residuals) {
    int[] order = Order.of(x);
    return Parts.panel(
        title,
        "predictor",
        "response",
        Layer.of(Mark.POINTS, "data", 0, x, Vectors.plus(fitted, 1, residuals)),
        Layer.of(
            Mark.LINE,
            "smooth",
            1,
            Arrays.stream(order).mapToDouble(i -> x[i]).toArray(),
            Arrays.stream(order).mapToDouble(i -> fitted[i]).toArray()));
  }

  /** A penalty's path runs along log lambda, and a stepwise one along the coefficients' norm. */
  private static List<Panel> path(Fields result) {
    double[] criterion = Parts.numbers(result, "path", "criterion");
    boolean penalised = criterion.length > 0;
    double[] x =
        penalised
            ? logarithms(Parts.numbers(result, "path", "lambda"))
            : Parts.numbers(result, "path", "norm");
    String along = penalised ? "log lambda" : "sum of absolute standardised coefficients";
    List<double[]> rows = Parts.rows(Parts.at(result, "path", "coefficients"));
    List<String> names = List.copyOf(Parts.fields(result, "estimate").keySet());
    List<Layer> layers = new ArrayList<>();
    IntStream.range(0, names.size())
        .filter(j -> !names.get(j).toLowerCase(Locale.ROOT).contains("intercept"))
        .forEach(
            j ->
                layers.add(
                    Layer.of(
                        Mark.LINE,
                        names.size() <= MOST_NAMED ? names.get(j) : "",
                        layers.size(),
                        x,
                        rows.stream().mapToDouble(row -> row[j]).toArray())));
    Layer chosen =
        Layer.of(Mark.RULES, "", -1, Parts.sorted(logarithms(Parts.numbers(result, "lambda"))));
    layers.add(chosen);
    Panel coefficients =
        new Panel("The coefficients' path", along, "coefficient", layers, List.of());
    return penalised
        ? List.of(
            coefficients,
            Parts.panel(
                "The choice of lambda",
                along,
                "criterion",
                Layer.of(Mark.POINTS, "", 0, x, criterion),
                chosen))
        : List.of(coefficients);
  }

  private static double[] logarithms(double[] values) {
    return Arrays.stream(values)
        .map(value -> value > 0 ? StrictMath.log(value) : Double.NaN)
        .toArray();
  }
}
