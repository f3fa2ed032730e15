package org.aleator.numerics.sums;

import org.aleator.api.Algorithm;
import org.aleator.api.InputException;
import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.aleator.api.numerics.Sum;
import org.aleator.api.numerics.Summation;
import org.osgi.service.component.annotations.Component;

/** Recovers the rounding error of each addition and product exactly, and adds those up too. */
@Component(property = Kind.DEFAULT)
@Algorithm(
    name = "compensated",
    summary = "Carries each rounding error along",
    advice = "As accurate as twice the precision",
    literature = "Kahan (1965); Neumaier (1974); Ogita, Rump and Oishi (2005)")
public final class CompensatedSum implements Summation {
  @Override
  public Sum sum(double[] x, Run run) {
    double sum = 0;
    double lost = 0;
    double error = 0;
    for (double term : x) {
      double next = sum + term;
      lost += Math.abs(sum) >= Math.abs(term) ? (sum - next) + term : (term - next) + sum;
      error += RecursiveSum.ROUNDOFF * Math.abs(lost);
      sum = next;
    }
    return new Sum(sum + lost, error + RecursiveSum.ROUNDOFF * Math.abs(sum + lost));
  }

  @Override
  public Sum dot(double[] x, double[] y, Run run) {
    if (x.length != y.length) {
      throw new InputException(
          "A dot product needs equal lengths, not " + x.length + " and " + y.length + ".");
    }
    double[] parts = new double[2 * x.length];
    for (int i = 0; i < x.length; i++) {
      parts[2 * i] = x[i] * y[i];
      parts[2 * i + 1] = Math.fma(x[i], y[i], -parts[2 * i]);
    }
    return sum(parts, run);
  }
}
