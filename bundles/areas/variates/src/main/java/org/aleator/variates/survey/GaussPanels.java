package org.aleator.variates.survey;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.result.Interval;
import org.aleator.variates.numerics.LawQuadrature;

/**
 * A continuous density of one number, cut into panels on each of which one Gauss rule gives its
 * mass.
 */
public final class GaussPanels {
  private static final int MOST = 200_000;

  private final UnivariateSurvey line;
  private final double[] knots;
  private final double[] sums;

  /** Integrates the density. */
  public GaussPanels(UnivariateSurvey line, Run run) {
    this.line = line;
    Interval bulk = line.bulk();
    double[] grid = Arrays.stream(line.points()).filter(bulk::contains).toArray();
    List<double[]> panels = new ArrayList<>();
    for (int i = 1; i < grid.length; i++) {
      run.checkpoint();
      split(
          grid[i - 1], grid[i], LawQuadrature.gauss(this::height, grid[i - 1], grid[i]), 0, panels);
    }
    knots =
        DoubleStream.concat(
                DoubleStream.of(grid[0]), panels.stream().mapToDouble(panel -> panel[0]))
            .toArray();
    sums = new double[knots.length];
    for (int i = 1; i < sums.length; i++) {
      sums[i] = sums[i - 1] + panels.get(i - 1)[1];
    }
  }

  private void split(double a, double b, double whole, int depth, List<double[]> panels) {
    double middle = a + (b - a) / 2;
    boolean small = whole < 1e-18 && Math.max(height(a), height(b)) * (b - a) < 1e-18;
    double left = small ? whole : LawQuadrature.gauss(this::height, a, middle);
    double right = small ? 0 : LawQuadrature.gauss(this::height, middle, b);
    // A step between an end and the nearest node escapes both rules, but not a look at the end
    // itself.
    double inset = (b - a) / 128;
    boolean step = !small && (isStep(a, inset) || isStep(b, -inset));
    if (depth == 50
        || b - a < 64 * Math.ulp(middle)
        || (!step && Math.abs(left + right - whole) <= 1e-13 + 1e-11 * whole)) {
      panels.add(new double[] {b, whole});
    } else if (panels.size() > MOST) {
      throw new InputException(
          "The density is too rough to integrate. If rounding is the cause, centre the variable or give it as --logdensity.");
    } else {
      split(a, middle, left, depth + 1, panels);
      split(middle, b, right, depth + 1, panels);
    }
  }

  private boolean isStep(double end, double inset) {
    double near = height(end + inset);
    double outer = Math.abs(height(end) - near);
    return outer * Math.abs(inset) > 1e-14
        && outer > 1e-6 * near + 10 * Math.abs(near - height(end + 2 * inset));
  }

  /** The density, in units that keep its mass near 1. */
  public double height(double x) {
    double value = Math.exp(line.log(x) - line.level());
    return Double.isFinite(value) ? value : 0;
  }

  /** The ends of the panels. This is the object's own array: only read it. */
  public double[] knots() {
    return knots;
  }

  /** The log of the density's integral. */
  public double logMass() {
    return line.level() + Math.log(sums[sums.length - 1]);
  }

  /** The share of the mass up to a point between the first knot and the last. */
  public double cdf(double x) {
    int found = Arrays.binarySearch(knots, x);
    int i = found >= 0 ? found : Math.max(0, -found - 2);
    return (sums[i] + (found >= 0 ? 0 : LawQuadrature.gauss(this::height, knots[i], x)))
        / sums[sums.length - 1];
  }
}
