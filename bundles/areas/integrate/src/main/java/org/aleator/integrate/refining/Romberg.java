package org.aleator.integrate.refining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.aleator.api.Algorithm;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.integrate.Integral;
import org.aleator.api.integrate.IntegralValue;
import org.aleator.api.integrate.Integrator;
import org.aleator.api.result.Verdict;
import org.aleator.integrate.line.Accuracy;
import org.aleator.integrate.line.Integrand;
import org.aleator.kernels.Vectors;
import org.osgi.service.component.annotations.Component;

/** Trapezoid sums with the step halved each time, extrapolated to a step of zero. */
@Component
@Algorithm(
    name = "romberg",
    summary = "Trapezoid sums, extrapolated; shows its table",
    advice = "For a smooth integrand on a finite range",
    literature = "Romberg (1955)")
public record Romberg(
    @Option(value = "Stop after this many rows of the table", min = 2, max = 30)
        Optional<Integer> rows,
    Accuracy accuracy)
    implements Integrator {
  private static final int FIRST_TRUSTED = 6;

  /** With the defaults. */
  public Romberg() {
    this(Optional.empty(), Accuracy.DEFAULT);
  }

  @Override
  public IntegralValue integrate(Integral integral, Run run) {
    return Integrand.piecewise(integral, run, this::over);
  }

  private IntegralValue over(Integrand f, double lower, double upper) {
    DoubleUnaryOperator g = f.overUnit(lower, upper);
    List<double[]> table =
        new ArrayList<>(List.of(new double[] {(g.applyAsDouble(0) + g.applyAsDouble(1)) / 2}));
    double mass = Math.abs(table.get(0)[0]);
    double lastChange = Double.POSITIVE_INFINITY;
    for (int k = 1; ; k++) {
      double h = Math.scalb(1.0, -k);
      double[] above = table.get(k - 1);
      double[] row = new double[k + 1];
      double[] fresh =
          IntStream.range(0, 1 << (k - 1))
              .mapToDouble(i -> g.applyAsDouble((2.0 * i + 1) * h))
              .toArray();
      row[0] = above[0] / 2 + h * Vectors.sum(fresh, 0, fresh.length);
      mass = mass / 2 + h * Arrays.stream(fresh).map(Math::abs).sum();
      for (int j = 1; j <= k; j++) {
        row[j] = row[j - 1] + (row[j - 1] - above[j - 1]) / (Math.scalb(1.0, 2 * j) - 1);
      }
      table.add(row);
      double change = Math.abs(row[k] - above[k - 1]);
      double error =
          (rows.isPresent() ? change : Math.max(change, lastChange)) + Accuracy.ROUNDING * mass;
      boolean done =
          rows.isPresent()
              ? table.size() == rows.get()
              : k >= FIRST_TRUSTED && error <= accuracy.goal(row[k], mass);
      if (done
          || !Double.isFinite(row[k])
          || 2 * f.evaluations() > accuracy.maxEvaluations()
          || k == 30) {
        return new IntegralValue(
            row[k],
            error,
            0,
            Optional.of(table),
            done ? Verdict.OK : Accuracy.missed(f.evaluations()));
      }
      lastChange = change;
    }
  }
}
