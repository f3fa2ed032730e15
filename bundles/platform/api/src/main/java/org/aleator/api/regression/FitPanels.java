package org.aleator.api.regression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.aleator.api.data.Column;
import org.aleator.api.plot.Figure.Axis;
import org.aleator.api.plot.Figure.Layer;
import org.aleator.api.plot.Figure.Mark;
import org.aleator.api.plot.Figure.Panel;
import org.aleator.api.result.Fields;
import org.aleator.api.result.Shown;

/** The panels of the fits' figures. */
final class FitPanels {
  static final String INTERCEPT = "(Intercept)";

  /** As many curves as a legend can name, and still leave room for them. */
  private static final int MOST_NAMED = 28;

  private FitPanels() {}

  static Panel residuals(FittedValues values) {
    double[] fitted = values.fitted();
    double[] ends = {
      Arrays.stream(fitted).min().orElseThrow(), Arrays.stream(fitted).max().orElseThrow()
    };
    boolean deviance = values.devianceResiduals().isPresent();
    return Panel.of(
        deviance ? "Deviance residuals" : "Residuals",
        "fitted " + response(values),
        deviance ? "deviance residual" : "residual",
        Layer.of(Mark.LINE, "", -1, ends, 0, 0),
        Layer.of(
            Mark.POINTS, "", 0, fitted, values.devianceResiduals().orElse(values.residuals())));
  }

  /** The left side of the formula that the model keeps, if it keeps one. */
  private static String response(FittedValues values) {
    return (values.model() instanceof Record || values.model() instanceof Shown)
            && Fields.of(values.model()).asMap().get("design") instanceof Fields design
            && design.asMap().get("formula") instanceof String formula
            && formula.indexOf('~') > 0
        ? formula.substring(0, formula.indexOf('~')).strip().replace("`", "")
        : "value";
  }

  /**
   * A curve through its residuals, in a band of two standard errors if there are any.
   *
   * @param x the predictor, under its name
   */
  static Panel smooth(
      String title,
      Column x,
      String response,
      double[] curve,
      double[] residuals,
      Optional<double[]> se) {
    double[] at = x.numbers();
    int[] order =
        IntStream.range(0, at.length)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> at[i]))
            .mapToInt(i -> i)
            .toArray();
    double[] sorted = x.rows(order).numbers();
    List<Layer> layers = new ArrayList<>();
    layers.add(
        Layer.of(
            Mark.POINTS,
            "",
            -1,
            at,
            IntStream.range(0, at.length).mapToDouble(i -> curve[i] + residuals[i]).toArray()));
    se.ifPresent(
        errors ->
            layers.add(
                new Layer(
                    Mark.BAND,
                    "2 standard errors",
                    0,
                    sorted,
                    Arrays.stream(order).mapToDouble(i -> curve[i] - 2 * errors[i]).toArray(),
                    Arrays.stream(order).mapToDouble(i -> curve[i] + 2 * errors[i]).toArray())));
    layers.add(
        Layer.of(
            Mark.LINE,
            se.isPresent() ? "smooth" : "",
            0,
            sorted,
            Arrays.stream(order).mapToDouble(i -> curve[i]).toArray()));
    return new Panel(title, x.name(), response, layers, List.of(), Axis.of(x), Axis.LINEAR);
  }

  /** A term's values under the name of its variable, and as dates if that column holds them. */
  static Column predictor(String term, double[] x, FittedValues values) {
    String name = term.strip().replaceFirst("^s\\((.*)\\)$", "$1").replace("`", "");
    return values.data().find(name).filter(Column::isDate).isPresent()
        ? Column.ofDates(name, x)
        : Column.of(name, x);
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
        .forEach(
            curve ->
                layers.add(
                    Layer.of(
                        Mark.LINE,
                        curves.size() - MOST_NAMED + " others",
                        -1,
                        x,
                        curve.numbers())));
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
