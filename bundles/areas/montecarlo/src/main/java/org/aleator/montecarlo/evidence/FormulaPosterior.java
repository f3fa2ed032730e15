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
import org.aleator.numerical.BoundTransform;

/**
 * A likelihood times priors, in coordinates that range over all numbers: a bounded parameter is
 * taken by its logarithm or its logit.
 */
public final class FormulaPosterior implements TargetDensity {
  private final CompiledStatements priors;
  private final BoundTransform transform;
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
    this.transform =
        new BoundTransform(priors.draws().stream().map(draw -> range(draw, two)).toList());
    List<MultivariateFunction> terms =
        new ArrayList<>(
            statements.stream()
                .map(
                    text ->
                        language.statement(text, scope, run).logDensity().function(coordinates()))
                .toList());
    this.prior = transform.logDensity(List.copyOf(terms));
    terms.add(language.formula(loglik, scope, run).sum(coordinates()));
    this.joint = transform.logDensity(terms);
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
            Arrays.setAll(candidate, j -> transform.free(j, x[j][0]));
          }

          @Override
          public double logDensity(double[] current, double[] candidate) {
            return prior.value(candidate);
          }
        });
  }
}
