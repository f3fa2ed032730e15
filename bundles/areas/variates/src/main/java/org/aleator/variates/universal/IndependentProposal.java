package org.aleator.variates.universal;

import java.util.ArrayList;
import java.util.List;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.rng.RandomStream;
import org.aleator.api.variates.Distribution;
import org.aleator.api.variates.Law;
import org.aleator.api.variates.Laws;
import org.aleator.api.variates.Target;
import org.aleator.api.variates.VectorDistribution;
import org.aleator.numerical.special.LogArithmetic;
import org.aleator.variates.laws.Cauchy;
import org.aleator.variates.laws.StudentT;
import org.aleator.variates.laws.Uniform;
import org.aleator.variates.survey.DensitySurvey;

/**
 * Independent coordinates to propose from. For a mass function, a continuous law's draws are
 * rounded.
 */
record IndependentProposal(List<Distribution> laws, boolean whole) implements VectorDistribution {
  /**
   * The user's laws, gathered into proposals of the target's dimension: one in all, or one for each
   * term.
   */
  static List<VectorDistribution> given(List<Law> laws, Target.Density density) {
    int n = density.lower().length;
    List<VectorDistribution> proposals = new ArrayList<>();
    List<Distribution> waiting = new ArrayList<>();
    for (Law law : laws) {
      if (law instanceof VectorDistribution vector
          && vector.dimension() == n
          && !density.discrete()) {
        proposals.add(vector);
      } else if (law instanceof Distribution one && (density.discrete() || !one.isDiscrete())) {
        waiting.add(one);
      } else {
        throw new InputException(
            "A --proposal must have the target's dimension, "
                + n
                + ", and be continuous if the target is.");
      }
      if (waiting.size() == n) {
        proposals.add(new IndependentProposal(List.copyOf(waiting), density.discrete()));
        waiting.clear();
      }
    }
    if (!waiting.isEmpty()
        || (proposals.size() > 1 && proposals.size() != density.logTerms().size())) {
      throw new InputException(
          "Give --proposal once for each of the "
              + n
              + " variables, either for the whole density or for each of its terms in turn.");
    }
    return proposals;
  }

  /**
   * Uniform in each coordinate whose range is not much wider than the density, and otherwise t
   * about the mode.
   */
  static IndependentProposal fitted(
      Target.Density density, DensitySurvey landscape, double df, Run run) {
    double pad = density.discrete() ? 0.5 : 0;
    List<Distribution> laws = new ArrayList<>();
    for (int j = 0; j < density.lower().length; j++) {
      double lower = density.discrete() ? Math.ceil(density.lower()[j]) - pad : density.lower()[j];
      double upper = density.discrete() ? Math.floor(density.upper()[j]) + pad : density.upper()[j];
      double scale = landscape.scale()[j];
      laws.add(
          upper - lower <= 50 * scale
              ? new Uniform().of(lower, upper)
              : run.use(Laws.class)
                  .truncate(
                      df == 1
                          ? new Cauchy().of(landscape.mode()[j], scale)
                          : new StudentT().of(df, landscape.mode()[j], scale),
                      lower,
                      upper,
                      run));
    }
    return new IndependentProposal(laws, density.discrete());
  }

  @Override
  public int dimension() {
    return laws.size();
  }

  @Override
  public double[] mean() {
    return laws.stream().mapToDouble(Distribution::mean).toArray();
  }

  @Override
  public double logDensity(double[] x) {
    double sum = 0;
    for (int j = 0; j < x.length; j++) {
      Distribution law = laws.get(j);
      sum += whole && !law.isDiscrete() ? logCell(law, x[j]) : law.logDensity(x[j]);
    }
    return sum;
  }

  /**
   * Of the mass that rounds to k. Far out the tails would cancel, and the density is flat enough to
   * stand for it.
   */
  private static double logCell(Distribution law, double k) {
    boolean left = law.cdf(k) < 0.5;
    double outer = left ? law.logCdf(k + 0.5) : law.logSurvival(k - 0.5);
    double cell =
        LogArithmetic.difference(outer, left ? law.logCdf(k - 0.5) : law.logSurvival(k + 0.5));
    return cell < outer - 15 ? law.logDensity(k) : cell;
  }

  @Override
  public void draw(RandomStream stream, double[][] out, int count) {
    for (int j = 0; j < laws.size(); j++) {
      laws.get(j).draw(stream, out[j], count);
      for (int i = 0; whole && i < count; i++) {
        out[j][i] = Math.floor(out[j][i] + 0.5);
      }
    }
  }
}
