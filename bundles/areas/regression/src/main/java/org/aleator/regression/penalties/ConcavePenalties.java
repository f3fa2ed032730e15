package org.aleator.regression.penalties;

import org.aleator.api.Algorithm;
import org.aleator.api.Option;
import org.aleator.api.regression.Penalty;
import org.osgi.service.component.annotations.Component;

/** The penalties that level off, and so leave large coefficients unshrunk. */
public final class ConcavePenalties {
  private ConcavePenalties() {}

  /** The smoothly clipped absolute deviation. */
  @Component
  @Algorithm(
      name = "scad",
      summary = "The lasso near zero, and constant from a lambda on",
      literature = "Fan and Li (2001)")
  public record Scad(@Option(value = "Where it levels off, in lambdas", above = 2) double a)
      implements MixedPenalty, Penalty {
    /** With its authors' constant. */
    public Scad() {
      this(3.7);
    }

    @Override
    public double alpha() {
      return 1;
    }

    @Override
    public double value(double b, double lambda) {
      double size = Math.min(Math.abs(b), a * lambda);
      return size <= lambda
          ? lambda * size
          : (2 * a * lambda * size - size * size - lambda * lambda) / (2 * a - 2);
    }

    @Override
    public double shrink(double z, double c, double lambda) {
      double size = Math.abs(z);
      return MixedPenalty.signed(
          size <= lambda * (1 + c)
              ? MixedPenalty.soft(z, lambda) / c
              : size <= a * lambda * c
                  ? (size - a * lambda / (a - 1)) / (c - 1 / (a - 1))
                  : size / c,
          z);
    }

    @Override
    public double leastCurvature() {
      return 1.01 / (a - 1);
    }

    @Override
    public boolean isFlatBeyond(double size, double lambda) {
      return size >= a * lambda;
    }
  }

  /** The minimax concave penalty, with any ridge beside it. */
  interface MinimaxConcave extends MixedPenalty {
    /** Where it levels off, in lambdas. */
    double gamma();

    @Override
    default double value(double b, double lambda) {
      double size = Math.min(Math.abs(b), gamma() * alpha() * lambda);
      return alpha() * lambda * size
          - size * size / (2 * gamma())
          + (1 - alpha()) * lambda * b * b / 2;
    }

    @Override
    default double shrink(double z, double c, double lambda) {
      double l1 = alpha() * lambda;
      double total = c + (1 - alpha()) * lambda;
      double size = Math.abs(z);
      return MixedPenalty.signed(
          size <= gamma() * l1 * total
              ? MixedPenalty.soft(z, l1) / (total - 1 / gamma())
              : size / total,
          z);
    }

    @Override
    default double leastCurvature() {
      return 1.01 / gamma();
    }

    @Override
    default boolean isFlatBeyond(double size, double lambda) {
      return lambda == 0 || (alpha() == 1 && size >= gamma() * lambda);
    }
  }

  /** The minimax concave penalty. */
  @Component
  @Algorithm(name = "mcp", summary = "The minimax concave penalty", literature = "Zhang (2010)")
  public record Mcp(@Option(value = "Where it levels off, in lambdas", above = 0) double gamma)
      implements MinimaxConcave, Penalty {
    /** The defaults. */
    public Mcp() {
      this(3);
    }

    @Override
    public double alpha() {
      return 1;
    }
  }

  /** The minimax concave penalty and a ridge. */
  @Component
  @Algorithm(name = "mnet", summary = "A mixture of mcp and ridge")
  public record Mnet(
      @Option(value = "The share of the part that selects", min = 0, max = 1) double alpha,
      @Option(value = "Where it levels off, in lambdas", above = 0) double gamma)
      implements MinimaxConcave, Penalty {
    /** The defaults. */
    public Mnet() {
      this(0.5, 3);
    }
  }
}
