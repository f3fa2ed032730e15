package org.aleator.integrate.cubature;

import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.aleator.api.integrate.Integral;
import org.aleator.api.integrate.IntegralValue;

/**
 * Follows the region outside which an integrand is zero, from one inner integral to the next. Near
 * its tip a section is too short for any survey, but lies where the sections beside it did.
 */
final class RegionTrail {
  /** The middle of each section that was found, by the value of the variable outside it. */
  private final NavigableMap<Double, Double> middles = new TreeMap<>();

  /** The inner integral at this value of the outer variable. */
  IntegralValue integrate(
      double outer, Integral section, Function<Integral, IntegralValue> method) {
    IntegralValue found = watched(outer, section, section.breaks(), method);
    if (found.value() != 0) {
      return found;
    }
    double[] inside =
        DoubleStream.concat(
                guesses(middles.headMap(outer, false).descendingMap(), outer),
                guesses(middles.tailMap(outer, false), outer))
            .filter(x -> (x - section.lower()) * (section.upper() - x) > 0)
            .filter(x -> Math.abs(section.function().value(x)) > 0)
            .limit(1)
            .toArray();
    return inside.length == 0 ? found : watched(outer, section, inside, method);
  }

  private IntegralValue watched(
      double outer, Integral section, double[] breaks, Function<Integral, IntegralValue> method) {
    double[] hull = {Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY};
    IntegralValue found =
        method.apply(
            new Integral(
                x -> {
                  double value = section.function().value(x);
                  if (Math.abs(value) > 0) {
                    hull[0] = x < hull[0] ? x : hull[0];
                    hull[1] = x > hull[1] ? x : hull[1];
                  }
                  return value;
                },
                section.lower(),
                section.upper(),
                breaks));
    if (hull[0] <= hull[1]) {
      middles.put(outer, hull[0] / 2 + hull[1] / 2);
    }
    return found;
  }

  /** The nearest middle on one side, and where the line through the nearest two leads. */
  private static DoubleStream guesses(NavigableMap<Double, Double> side, double outer) {
    Map.Entry<Double, Double> first = side.firstEntry();
    if (first == null) {
      return DoubleStream.empty();
    }
    Map.Entry<Double, Double> second =
        Objects.requireNonNullElse(side.higherEntry(first.getKey()), first);
    double slope = (first.getValue() - second.getValue()) / (first.getKey() - second.getKey());
    return DoubleStream.of(first.getValue() + slope * (outer - first.getKey()), first.getValue());
  }
}
