package org.aleator.plot.commands;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.aleator.api.Command;
import org.aleator.api.InputException;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.data.Table;
import org.aleator.api.function.MultivariateFunction;
import org.aleator.api.model.Formula;
import org.aleator.api.model.Language;
import org.aleator.api.model.Scope;
import org.aleator.api.plot.Figure;
import org.aleator.api.plot.Figure.Layer;
import org.aleator.api.plot.Figure.Mark;
import org.aleator.plot.figures.Contours;
import org.osgi.service.component.annotations.Component;

/** The level curves of a formula of two variables, under a search's path or a chain's draws. */
@Component
@Command(
    name = "plot:contour",
    summary = "Draw a formula's contours, with a minimiser's iterates or a chain's draws on top",
    example =
        "--f '(1 - x)^2 + 100 * (y - x^2)^2' --lower '[-2,-1]' --upper '[2,3]' --plot valley.svg")
public final class PlotContour implements Operation<PlotContour.Options> {
  private static final int GRID = 121;

  public record Options(
      @Option("A formula of two variables") String f,
      @Option(
              value =
                  "Points to draw on top: a result of optimize:minimize or mcmc:sample, or a table",
              positional = true,
              partial = true)
          Optional<Table> data,
      @Option(
              value =
                  "The horizontal and the vertical variable; without this, as they come in the points or else in the formula",
              commas = true)
          List<String> columns,
      @Option("The least value of each variable; without this, that of the points, or 0")
          Optional<double[]> lower,
      @Option("The greatest value of each variable; without this, that of the points, or 1")
          Optional<double[]> upper,
      @Option("The levels to draw; without this, about twelve") Optional<double[]> levels,
      @Option("Constants, as a=1,b=2") Scope let) {}

  @Override
  public Picture run(Options options, Run run) {
    Formula formula = run.use(Language.class).formula(options.f(), options.let(), run);
    List<String> names = variables(formula, options);
    MultivariateFunction f = formula.function(names);
    double[] x = grid(0, names, options);
    double[] y = grid(1, names, options);
    double[][] heights = new double[GRID][];
    for (int i = 0; i < GRID; i++) {
      run.checkpoint();
      double across = x[i];
      heights[i] = Arrays.stream(y).map(up -> f.value(new double[] {across, up})).toArray();
    }
    Contours contours = new Contours(x, y, heights);
    List<Layer> layers = new ArrayList<>();
    // Points that lack a coordinate are not drawn, but they make the axes span the rectangle.
    layers.add(
        Layer.of(
            Mark.POINTS,
            "",
            0,
            new double[] {x[0], x[GRID - 1], Double.NaN, Double.NaN},
            Double.NaN,
            Double.NaN,
            y[0],
            y[GRID - 1]));
    Arrays.stream(options.levels().orElseGet(contours::levels))
        .mapToObj(contours::at)
        .forEach(layers::add);
    options
        .data()
        .ifPresent(
            points ->
                layers.addAll(
                    points.find("iteration").isPresent() ? layers.size() : 1,
                    onTop(points, names, x, y, run)));
    return new Picture(GRID * GRID, Figure.of(formula.text(), names.get(0), names.get(1), layers));
  }

  private static List<String> variables(Formula formula, Options options) {
    List<String> names =
        new ArrayList<>(options.columns().isEmpty() ? formula.variables() : options.columns());
    if (names.size() != 2) {
      throw new InputException(
          "Contours need two variables, and there are "
              + names.size()
              + (names.isEmpty() ? "" : ": " + String.join(", ", names))
              + ". Fix the others by --let, or name the two by --columns.");
    }
    if (options.columns().isEmpty()) {
      options
          .data()
          .ifPresent(points -> names.sort(Comparator.comparingInt(points.names()::indexOf)));
    }
    return names;
  }

  private static double[] grid(int axis, List<String> names, Options options) {
    DoubleSummaryStatistics seen =
        options.data().stream()
            .flatMapToDouble(points -> Arrays.stream(points.column(names.get(axis)).numbers()))
            .filter(Double::isFinite)
            .summaryStatistics();
    double room = seen.getMax() > seen.getMin() ? 0.15 * (seen.getMax() - seen.getMin()) : 1;
    double from =
        options
            .lower()
            .map(given -> end(given, axis))
            .orElse(seen.getCount() == 0 ? 0 : seen.getMin() - room);
    double to =
        options
            .upper()
            .map(given -> end(given, axis))
            .orElse(seen.getCount() == 0 ? 1 : seen.getMax() + room);
    if (!(from < to && Double.isFinite(to - from))) {
      throw new InputException(
          "For "
              + names.get(axis)
              + ", --lower must be finite and less than --upper, and they are "
              + from
              + " and "
              + to
              + ".");
    }
    return IntStream.range(0, GRID)
        .mapToDouble(i -> i == GRID - 1 ? to : from + (to - from) * i / (GRID - 1))
        .toArray();
  }

  private static double end(double[] given, int axis) {
    if (given.length < 1 || given.length > 2) {
      throw new InputException(
          "--lower and --upper take one number for both variables, or one for each, as in '[-2,-1]'.");
    }
    return given[axis % given.length];
  }

  private static List<Layer> onTop(
      Table points, List<String> names, double[] gridX, double[] gridY, Run run) {
    double[] x = inside(points.column(names.get(0)).numbers(), gridX);
    double[] y = inside(points.column(names.get(1)).numbers(), gridY);
    long outside = IntStream.range(0, x.length).filter(i -> Double.isNaN(x[i] + y[i])).count();
    if (outside > 0) {
      run.warn(
          outside
              + " of "
              + x.length
              + " points are missing or outside the rectangle, and are not drawn.");
    }
    if (points.find("iteration").isEmpty() || x.length == 0) {
      return List.of(Layer.of(Mark.POINTS, "", 1, x, y));
    }
    return List.of(
        Layer.of(Mark.LINE, "iterates", 1, x, y),
        Layer.of(Mark.POINTS, "", 1, x, y),
        Layer.of(Mark.FLAGS, "end", 6, new double[] {x[x.length - 1]}, y[y.length - 1]));
  }

  private static double[] inside(double[] values, double[] grid) {
    return Arrays.stream(values)
        .map(value -> value >= grid[0] && value <= grid[GRID - 1] ? value : Double.NaN)
        .toArray();
  }
}
