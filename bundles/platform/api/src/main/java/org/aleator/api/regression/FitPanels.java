package org.aleator.api.regression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.aleator.api.data.Column;
import org.aleator.api.plot.Figure.Layer;
import org.aleator.api.plot.Figure.Mark;
import org.aleator.api.plot.Figure.Panel;

/** The panels of the fits' figures. */
final class FitPanels {
  static final String INTERCEPT = "(Intercept)";

  /** As many curves as there are colours to tell them apart. */
  private static final int MOST_NAMED = 7;

  private FitPanels() {}

  static Panel residuals(FittedValues values) {
    double[] fitted = values.fitted();
    double[] ends = {
      Arrays.stream(fitted).min().orElseThrow(), Arrays.stream(fitted).max().orElseThrow()
    };
    boolean deviance = values.devianceResiduals().isPresent();
    return Panel.of(
        deviance ? "Deviance residuals" : "Residuals",
        "fitted value",
        deviance ? "deviance residual" : "residual",
        Layer.of(Mark.LINE, "", -1, ends, 0, 0),
        Layer.of(
            Mark.POINTS, "", 0, fitted, values.devianceResiduals().orElse(values.residuals())));
  }

  static Panel smooth(String title, double[] x, FittedValues values) {
    double[] fitted = values.fitted();
    List<Integer> order =
        IntStream.range(0, x.length).boxed().sorted(Comparator.comparingDouble(i -> x[i])).toList();
    return Panel.of(
        title,
        "predictor",
        "response",
        Layer.of(
            Mark.POINTS,
            "data",
            0,
            x,
            IntStream.range(0, x.length)
                .mapToDouble(i -> fitted[i] + values.residuals()[i])
                .toArray()),
        Layer.of(
            Mark.LINE,
            "smooth",
            1,
            order.stream().mapToDouble(i -> x[i]).toArray(),
            order.stream().mapToDouble(i -> fitted[i]).toArray()));
  }

  /** The first terms to enter have colours and names, and any others are grey. */
  static Panel path(String along, double[] x, List<Column> terms, Layer... marks) {
    List<Column> curves =
        terms.stream()
            .filter(term -> !term.name().equals(INTERCEPT))
            .sorted(Comparator.comparingLong(FitPanels::entry))
            .toList();
    List<Layer> layers = new ArrayList<>();
    curves.stream()
        .skip(MOST_NAMED)
        .forEach(curve -> layers.add(Layer.of(Mark.LINE, "", -1, x, curve.numbers())));
    for (int k = 0; k < Math.min(MOST_NAMED, curves.size()); k++) {
      layers.add(Layer.of(Mark.LINE, curves.get(k).name(), k, x, curves.get(k).numbers()));
    }
    layers.addAll(List.of(marks));
    return new Panel("The coefficients' path", along, "coefficient", layers, List.of());
  }

  private static long entry(Column curve) {
    return Arrays.stream(curve.numbers()).takeWhile(value -> value == 0).count();
  }
}
