package org.aleator.montecarlo.evidence;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.function.MultivariateFunction;
import org.aleator.api.mcmc.Proposal;
import org.aleator.api.mcmc.TargetDensity;
import org.aleator.api.model.Language;
import org.aleator.api.model.Scope;
import org.aleator.api.result.Interval;
import org.aleator.api.rng.RandomStream;
import org.aleator.montecarlo.models.Batch;
import org.aleator.montecarlo.models.CompiledStatements;
import org.aleator.montecarlo.models.RandomVariable;

/**
 * A likelihood times priors, in coordinates that range over all numbers: a bounded parameter is
 * taken by its logarithm or its logit.
 */
public final class FormulaPosterior implements TargetDensity {
  private final CompiledStatements priors;
  private final Interval[] ranges;
  private final MultivariateFunction prior;
  private final MultivariateFunction joint;

  /** The log-likelihood is summed over the scope's table. */
  public FormulaPosterior(String loglik, List<String> statements, Scope scope, Run run) {
    Language language = run.use(Language.class);
    this.priors = CompiledStatements.of(statements, scope, run);
    if (priors.draws().size() != statements.size()) {
      throw new InputException(
          "Each --prior is a sampling statement, such as 'mu ~ normal(0, 1)'.");
    }
    Batch two = Batch.of(priors, 2, run.stream());
    this.ranges = priors.draws().stream().map(draw -> range(draw, two)).toArray(Interval[]::new);
    List<MultivariateFunction> terms =
        new ArrayList<>(
            statements.stream()
                .map(
                    text ->
                        language.statement(text, scope, run).logDensity().function(coordinates()))
                .toList());
    this.prior = free(List.copyOf(terms));
    terms.add(language.formula(loglik, scope, run).sum(coordinates()));
    this.joint = free(terms);
  }

  /** An end that moves with the other parameters is not used. */
  private static Interval range(RandomVariable draw, Batch two) {
    List<Interval> seen =
        IntStream.range(0, 2)
            .mapToObj(
                i ->
                    draw.target()
                        .at(two, i)
                        .filter(law -> !law.isDiscrete())
                        .orElseThrow(
                            () ->
                                new InputException(
                                    "The prior of "
                                        + draw.name()
                                        + " must be a continuous law of one number. For others, use --model."))
                        .support())
            .toList();
    return new Interval(
        seen.get(0).lower() == seen.get(1).lower() ? seen.get(0).lower() : Double.NEGATIVE_INFINITY,
        seen.get(0).upper() == seen.get(1).upper()
            ? seen.get(0).upper()
            : Double.POSITIVE_INFINITY);
  }

  /** The sum of the terms in the coordinates y, with the log of the Jacobian. */
  private MultivariateFunction free(List<MultivariateFunction> terms) {
    return MultivariateFunction.withGradient(
        (y, gradient) -> {
          double[] x = y.clone();
          double[] slope = new double[y.length];
          double log = 0;
          for (int j = 0; j < y.length; j++) {
            double low = ranges[j].lower();
            double width = ranges[j].upper() - low;
            double share = 1 / (1 + Math.exp(-y[j]));
            boolean both = Double.isFinite(width);
            boolean bounded = Double.isFinite(low);
            slope[j] = both ? width * share / (1 + Math.exp(y[j])) : bounded ? Math.exp(y[j]) : 1;
            x[j] = both ? low + width * share : bounded ? low + slope[j] : y[j];
            gradient[j] = both ? 1 - 2 * share : bounded ? 1 : 0;
            log += Math.log(slope[j]);
          }
          double[] own = new double[y.length];
          for (MultivariateFunction term : terms) {
            log += term.gradient(x, own);
            Arrays.setAll(gradient, j -> gradient[j] + own[j] * slope[j]);
          }
          return log;
        });
  }

  @Override
  public List<String> coordinates() {
    return priors.variables();
  }

  @Override
  public MultivariateFunction logDensity() {
    return joint;
  }

  @Override
  public Optional<Proposal> prior() {
    return Optional.of(
        new Proposal() {
          @Override
          public void draw(double[] current, double[] candidate, RandomStream stream) {
            double[][] x = Batch.of(priors, 1, stream).x();
            for (int j = 0; j < candidate.length; j++) {
              double above = x[j][0] - ranges[j].lower();
              double below = ranges[j].upper() - x[j][0];
              candidate[j] =
                  Double.isFinite(above)
                      ? Math.log(Double.isFinite(below) ? above / below : above)
                      : x[j][0];
            }
          }

          @Override
          public double logDensity(double[] current, double[] candidate) {
            return prior.value(candidate);
          }
        });
  }
}
