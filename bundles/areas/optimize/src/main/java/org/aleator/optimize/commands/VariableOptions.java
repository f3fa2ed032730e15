package org.aleator.optimize.commands;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.aleator.api.Converter;
import org.aleator.api.InputException;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.function.Point;
import org.aleator.api.optimize.ParameterSpace;
import org.aleator.kernels.Vectors;

/** The options that name a problem's variables, with their start and bounds. */
public record VariableOptions(
    @Option("Where to begin, as x=1,y=2; a vector is x=[1,2]") Optional<Point> start,
    @Option("The least values: one number for all, a vector, or by name as x=0")
        Optional<String> lower,
    @Option("The greatest values, likewise") Optional<String> upper) {

  /** Those of the start; without one, those of the formula. */
  List<String> names(List<String> inFormula) {
    List<String> names = start.map(Point::names).orElse(inFormula);
    if (names.isEmpty()) {
      throw new InputException("The formula has no variable.");
    }
    return names;
  }

  /**
   * The start and the bounds. Without a start it begins in the middle of the bounds, which must
   * then be finite.
   */
  ParameterSpace space(List<String> names, Run run) {
    double[] least = bounds("--lower", lower, names, Double.NEGATIVE_INFINITY, run);
    double[] greatest = bounds("--upper", upper, names, Double.POSITIVE_INFINITY, run);
    double[] first =
        start
            .map(Point::values)
            .orElseGet(
                () ->
                    IntStream.range(0, names.size())
                        .mapToDouble(i -> least[i] / 2 + greatest[i] / 2)
                        .toArray());
    if (start.isEmpty() && !Double.isFinite(Vectors.largest(first))) {
      throw new InputException(
          "Give --start "
              + names.stream().map(name -> name + "=1").collect(Collectors.joining(","))
              + " with values of your own, or a finite --lower and --upper.");
    }
    return new ParameterSpace(Point.of(names, first), least, greatest);
  }

  static double[] bounds(
      String option, Optional<String> given, List<String> names, double none, Run run) {
    double[] bounds = new double[names.size()];
    Arrays.fill(bounds, none);
    if (given.isPresent() && given.get().contains("=")) {
      Point named = (Point) run.use(Converter.class, "point").convert(given.get(), run);
      for (String name : named.names()) {
        int[] places =
            IntStream.range(0, bounds.length)
                .filter(i -> names.get(i).equals(name) || names.get(i).startsWith(name + "["))
                .toArray();
        if (places.length == 0) {
          throw InputException.unknown("variable", name, names);
        }
        Arrays.stream(places).forEach(i -> bounds[i] = named.get(name));
      }
    } else if (given.isPresent()) {
      double[] values = (double[]) run.use(Converter.class, "vector").convert(given.get(), run);
      if (values.length != 1 && values.length != bounds.length) {
        throw new InputException(
            option
                + " has "
                + values.length
                + " values, for the variables "
                + String.join(", ", names)
                + ".");
      }
      Arrays.setAll(bounds, i -> values[i % values.length]);
    }
    return bounds;
  }
}
