package org.aleator.hypothesis.multiplicity;

import java.util.Arrays;
import org.aleator.api.Algorithm;
import org.aleator.api.Kind;
import org.aleator.api.hypothesis.MultiplicityAdjustment;
import org.osgi.service.component.annotations.Component;

/** The adjustments that need only the p-values. */
public final class Adjustments {
  private Adjustments() {}

  /** Multiplies each by their number. */
  @Component
  @Algorithm(name = "bonferroni", summary = "Multiplies by the number of tests")
  public static final class Bonferroni implements MultiplicityAdjustment {
    @Override
    public double[] adjustSorted(double[] p) {
      return Arrays.stream(p).map(value -> Math.min(1, value * p.length)).toArray();
    }
  }

  /** Steps down from the least. */
  @Component(property = Kind.DEFAULT)
  @Algorithm(
      name = "holm",
      summary = "Controls the chance of any false rejection, whatever the dependence",
      literature = "Holm (1979)")
  public static final class Holm implements MultiplicityAdjustment {
    @Override
    public double[] adjustSorted(double[] p) {
      double[] adjusted = new double[p.length];
      for (int k = 0; k < p.length; k++) {
        adjusted[k] = Math.max(k == 0 ? 0 : adjusted[k - 1], Math.min(1, (p.length - k) * p[k]));
      }
      return adjusted;
    }
  }

  /** Steps up from the greatest. */
  @Component
  @Algorithm(
      name = "benjamini-hochberg",
      summary = "Controls the expected share of false rejections",
      literature = "Benjamini and Hochberg (1995)")
  public static final class BenjaminiHochberg implements MultiplicityAdjustment {
    @Override
    public double[] adjustSorted(double[] p) {
      double[] adjusted = new double[p.length];
      double least = 1;
      for (int k = p.length - 1; k >= 0; k--) {
        least = Math.min(least, p.length / (k + 1.0) * p[k]);
        adjusted[k] = least;
      }
      return adjusted;
    }
  }
}
