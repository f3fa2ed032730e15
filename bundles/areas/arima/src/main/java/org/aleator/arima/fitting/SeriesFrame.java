package org.aleator.arima.fitting;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.regression.Design;
import org.aleator.api.regression.DesignBuilder;
import org.aleator.api.regression.ModelSpecification;

/**
 * A series and its regressors, with a place for every row.
 *
 * @param y the series less any offset, with NaN for a gap
 * @param offset that offset
 * @param slopes the regressors but for the intercept, which are 0 in a gap
 */
record SeriesFrame(String name, Design design, double[] y, double[] offset, double[][] slopes) {
  static SeriesFrame of(ModelSpecification model, Run run) {
    if (model.weights().isPresent()) {
      throw new InputException("An ARIMA fit takes no weights.");
    }
    DesignBuilder designs = run.use(DesignBuilder.class);
    // A design needs a column, so the intercept is always made, and left out here if the formula
    // removes it.
    Design design =
        run.nested(
            inner -> designs.build(model.withFormula(model.formula() + " + 1"), List.of(), inner),
            warning -> {});
    if (design.trials().isPresent()) {
      throw new InputException("The series must be numbers.");
    }
    double[] numbers = model.data().rowNumbers().numbers();
    int[] places =
        Arrays.stream(design.data().rowNumbers().numbers())
            .mapToInt(row -> Arrays.binarySearch(numbers, row))
            .toArray();
    if (design.omitted() > 0) {
      run.warn(
          design.omitted()
              + " of the "
              + numbers.length
              + " rows have a missing value. They keep their places in time, as gaps.");
    }
    double[] y = new double[numbers.length];
    Arrays.fill(y, Double.NaN);
    IntStream.range(0, places.length)
        .forEach(i -> y[places[i]] = design.response()[i] - design.x().offset()[i]);
    UnaryOperator<double[]> spread =
        column -> {
          double[] all = new double[y.length];
          IntStream.range(0, places.length).forEach(i -> all[places[i]] = column[i]);
          return all;
        };
    return new SeriesFrame(
        designs.split(model.formula(), "~").get(0).replace("`", ""),
        design,
        y,
        spread.apply(design.x().offset()),
        Arrays.stream(design.x().slopes()).map(spread).toArray(double[][]::new));
  }

  /** Whether the formula keeps its intercept. */
  static boolean hasIntercept(ModelSpecification model, Run run) {
    DesignBuilder designs = run.use(DesignBuilder.class);
    String response = designs.split(model.formula(), "~").get(0);
    return run.nested(
        inner ->
            designs
                .build(
                    model.withFormula(model.formula() + " + I(" + response + ")"), List.of(), inner)
                .x()
                .intercept(),
        warning -> {});
  }

  int observed() {
    return design.response().length;
  }
}
