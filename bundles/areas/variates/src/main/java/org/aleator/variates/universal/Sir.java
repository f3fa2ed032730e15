package org.aleator.variates.universal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.aleator.api.Algorithm;
import org.aleator.api.InputException;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.variates.Law;
import org.aleator.api.variates.Target;
import org.aleator.api.variates.VariateMethod;
import org.aleator.api.variates.Variates;
import org.aleator.api.variates.VectorDistribution;
import org.aleator.kernels.LogScale;
import org.aleator.kernels.Vectors;
import org.aleator.variates.methods.Targets;
import org.aleator.variates.numerics.AliasTable;
import org.aleator.variates.survey.DensitySurvey;
import org.osgi.service.component.annotations.Component;

/**
 * Draws a pool of proposals, and resamples it in proportion to the density over the proposal's.
 * Each term of a sum gets an equal share of the pool.
 */
@Component
@Algorithm(
    name = "sir",
    summary = "Sampling and importance resampling, which is approximate",
    advice = "When a proposal is at hand, and a bound on its ratio is not",
    literature = "Rubin (1987)",
    caution = "Its draws are approximate, with a bias that falls as --pool grows, and some repeat.")
public record Sir(
    @Option("The law to propose from; repeat it for each variable, and then for each term")
        List<Law> proposal,
    @Option(value = "The proposals for each draw", min = 1, max = 1000) int pool)
    implements VariateMethod {
  private static final int LEAST_POOL = 10_000;
  private static final int GREATEST_POOL = 1 << 19;

  /** With the defaults. */
  public Sir() {
    this(List.of(), 10);
  }

  @Override
  public boolean isExact() {
    return false;
  }

  @Override
  public Variates prepare(Target target, Run run) {
    Target.Density density = Targets.density(target, run);
    List<VectorDistribution> given = IndependentProposal.given(proposal, density);
    List<Target.Density> parts = Envelope.parts(density, given.size() == 1);
    List<VectorDistribution> laws = new ArrayList<>(given);
    for (Target.Density part : parts) {
      if (given.isEmpty()) {
        laws.add(Envelope.of(part, Optional.empty(), OptionalDouble.empty(), run).proposal());
        continue;
      }
      VectorDistribution law = laws.get(parts.indexOf(part));
      if (DensitySurvey.of(part, run).supremum(x -> Envelope.logRatio(part, law, x))
          == Double.POSITIVE_INFINITY) {
        run.warn(
            "The ratio of the density to the proposal's is unbounded, so the draws may miss a tail or a pole. Give a --proposal that covers it.");
      }
    }
    return (out, count, own) -> {
      long evaluations = 0;
      for (int done = 0; done < count; done += GREATEST_POOL / pool) {
        evaluations +=
            resample(parts, laws, out, done, Math.min(GREATEST_POOL / pool, count - done), own);
      }
      return new Variates.Work(0, evaluations);
    };
  }

  private int resample(
      List<Target.Density> parts,
      List<VectorDistribution> laws,
      double[][] out,
      int from,
      int count,
      Run run) {
    int size = (Math.max(LEAST_POOL, count * pool) / parts.size() + 1) * parts.size();
    List<ProposalBuffer> sources = laws.stream().map(ProposalBuffer::new).toList();
    double[][] points = new double[size][out.length];
    double[] logs = new double[size];
    for (int i = 0; i < size; i++) {
      run.checkpoint();
      int k = i % parts.size();
      sources.get(k).next(run.stream(), points[i]);
      logs[i] = Envelope.logRatio(parts.get(k), laws.get(k), points[i]);
    }
    double[] weights = logs.clone();
    if (!Double.isFinite(LogScale.toWeights(weights))) {
      throw new InputException(
          "No proposal has a positive and finite weight. Give a --proposal that covers the density.");
    }
    if (Math.pow(Vectors.sum(weights, 0, size), 2) < count * Vectors.dot(weights, weights)) {
      run.warn(
          "The weights' effective sample size is less than the number of draws, so many repeat. Raise --pool, or give a better --proposal.");
    }
    AliasTable table = new AliasTable(weights, 0);
    for (int i = from; i < from + count; i++) {
      double[] x = points[(int) table.pick(run.stream().nextLong())];
      for (int j = 0; j < x.length; j++) {
        out[j][i] = x[j];
      }
    }
    return size;
  }
}
