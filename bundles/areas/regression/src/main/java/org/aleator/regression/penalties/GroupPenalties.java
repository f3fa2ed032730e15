package org.aleator.regression.penalties;

import org.aleator.api.Algorithm;
import org.aleator.api.Option;
import org.aleator.api.regression.Penalty;
import org.aleator.kernels.Vectors;
import org.osgi.service.component.annotations.Component;

/** The penalties that let a group of coefficients in or keep it out as a whole. */
public final class GroupPenalties {
  private GroupPenalties() {}

  /** The share alpha of lambda goes to the lasso, and the rest to each group's length. */
  interface LengthPenalty extends MixedPenalty, Penalty.Grouped {
    @Override
    default double value(double b, double lambda) {
      return alpha() * lambda * Math.abs(b);
    }

    @Override
    default double shrink(double z, double c, double lambda) {
      return MixedPenalty.signed(MixedPenalty.soft(z, alpha() * lambda) / c, z);
    }

    @Override
    default double ridgeShare() {
      return 0;
    }

    @Override
    default double groupFactor(double length, int size, double c, double lambda) {
      return length == 0
          ? 0
          : Math.max(0, 1 - (1 - alpha()) * lambda * Math.sqrt(size) / (c * length));
    }

    @Override
    default double groupEntry(double[] z) {
      return Math.max(Vectors.norm(z) / Math.sqrt(z.length), alpha() > 0 ? Vectors.largest(z) : 0);
    }
  }

  /** The group lasso. */
  @Component
  @Algorithm(
      name = "group",
      summary = "The length of each group, times the root of its size",
      literature = "Yuan and Lin (2006)")
  public static final class GroupLasso implements LengthPenalty, Penalty {
    @Override
    public double alpha() {
      return 0;
    }
  }

  /** The sparse group lasso. */
  @Component
  @Algorithm(name = "sparse-group", summary = "A mixture of the lasso and the group lasso")
  public record SparseGroupLasso(
      @Option(value = "The share of the part that selects", min = 0, max = 1) double alpha)
      implements LengthPenalty, Penalty {
    /** In equal shares. */
    public SparseGroupLasso() {
      this(0.5);
    }
  }
}
