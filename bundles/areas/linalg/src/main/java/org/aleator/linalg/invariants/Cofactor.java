package org.aleator.linalg.invariants;

import org.aleator.api.Algorithm;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.linalg.Determinant;
import org.aleator.api.linalg.DeterminantMethod;
import org.aleator.api.linalg.LinearMap;
import org.osgi.service.component.annotations.Component;

/** Laplace's expansion along rows. Each minor is found once, under the set of its columns. */
@Component
@Algorithm(
    name = "cofactor",
    summary = "Expansion by cofactors",
    advice =
        "It never divides, so it is exact for small whole numbers. The work doubles with each row",
    literature = "Laplace (1772)")
public final class Cofactor implements DeterminantMethod {
  private static final int LARGEST = 20;

  @Override
  public Determinant of(LinearMap a, Run run) {
    int n = a.requireSquare();
    if (n > LARGEST) {
      throw new InputException(
          "cofactor takes matrices up to order "
              + LARGEST
              + ", and this is "
              + a.shape()
              + ". Use --method lu.");
    }
    RowEquilibration rows = RowEquilibration.of(a.dense());
    double[] minors = new double[1 << n];
    double[] sizes = new double[1 << n];
    minors[0] = 1;
    sizes[0] = 1;
    for (int set = 1; set < minors.length; set++) {
      run.checkpoint();
      int row = n - Integer.bitCount(set);
      double sign = 1;
      for (int rest = set; rest != 0; rest &= rest - 1) {
        int column = Integer.numberOfTrailingZeros(rest);
        double entry = rows.scaled().get(row, column);
        minors[set] += sign * entry * minors[set ^ (1 << column)];
        sizes[set] += Math.abs(entry) * sizes[set ^ (1 << column)];
        sign = -sign;
      }
    }
    double value = minors[minors.length - 1];
    double cancellation = sizes[minors.length - 1] / Math.abs(value);
    if (value != 0 && cancellation > 1e8) {
      run.warn(
          "The terms of the expansion cancel, so as few as "
              + (int) Math.max(0, 16 - Math.log10(cancellation))
              + " digits may remain.");
    }
    return Determinant.product(new double[] {value}, rows.power());
  }
}
