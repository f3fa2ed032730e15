package org.aleator.variates.classical;

import java.util.function.BiPredicate;
import java.util.function.DoubleFunction;
import org.aleator.api.rng.RandomStream;
import org.aleator.api.variates.Law;
import org.aleator.api.variates.Target;
import org.aleator.api.variates.Variates;
import org.aleator.variates.methods.Targets;
import org.aleator.variates.numerics.RejectionTrial;

/** Reduces a target to the standard law that a classical sampler draws from. */
final class StandardShapes {
  /** The most terms that a sampler may add up for one draw. */
  static final double MOST_TERMS = 1e5;

  private StandardShapes() {}

  /** A sampler of the standard normal, fitted to the target. */
  static RejectionTrial normal(Target target, RejectionTrial standard) {
    double[] p = Targets.member(target, "normal").parameters();
    return standard.scaled(p[0], p[1]);
  }

  /** A sampler of the gamma law of rate 1, given its shape, fitted to the target. */
  static RejectionTrial gamma(Target target, DoubleFunction<RejectionTrial> standard) {
    Law.Member member = Targets.member(target, "gamma", "chi_square", "exponential");
    double[] p = member.parameters();
    return switch (member.family()) {
      case "gamma" -> standard.apply(p[0]).scaled(0, 1 / p[1]);
      case "chi_square" -> standard.apply(p[0] / 2).scaled(0, 2);
      default -> standard.apply(1).scaled(0, 1 / p[0]);
    };
  }

  static double exponential(RandomStream stream) {
    return -Math.log(stream.uniform());
  }

  /** The sum of so many exponentials, as the log of a product that is never let underflow. */
  static double erlang(double terms, RandomStream stream) {
    double sum = 0;
    double product = 1;
    for (int k = 0; k < terms; k++) {
      product *= stream.uniform();
      if (product < 1e-250) {
        sum -= Math.log(product);
        product = 1;
      }
    }
    return sum - Math.log(product);
  }

  /** The normal tail beyond c, by Marsaglia's (1964) method. */
  static double normalTail(double c, RandomStream stream) {
    RejectionTrial trial =
        source -> {
          double x = exponential(source) / c;
          return 2 * exponential(source) > x * x ? c + x : Double.NaN;
        };
    return trial.draw(stream);
  }

  /** A sampler that makes its draws two at a time; the round returns false if it rejects. */
  static Variates pairs(double[] p, BiPredicate<RandomStream, double[]> round) {
    return (out, count, run) -> {
      double[] z = new double[2];
      double[][] firsts = new double[1][(count + 1) / 2];
      int[] made = {0};
      RejectionTrial trial =
          stream -> {
            if (!round.test(stream, z)) {
              return Double.NaN;
            }
            for (int k = 0; k < 2 && made[0] < count; k++) {
              out[0][made[0]++] = p[0] + p[1] * z[k];
            }
            return 0;
          };
      return new Variates.Work(
          2 * trial.counted().draw(firsts, firsts[0].length, run).proposals() - count % 2, 0);
    };
  }
}
