package org.aleator.em.mixture;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aleator.api.Algorithm;
import org.aleator.api.InputException;
import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.aleator.api.data.Table;
import org.aleator.api.em.ComponentLaw;
import org.aleator.api.em.Components;
import org.aleator.api.em.EmSettings;
import org.aleator.api.em.MixtureFit;
import org.aleator.api.em.MixtureFitter;
import org.aleator.api.em.MixtureProblem;
import org.aleator.api.linalg.Matrix;
import org.aleator.em.driver.EmDriver;
import org.aleator.em.driver.MultistartEm;
import org.osgi.service.component.annotations.Component;

/** Fits each candidate mixture by EM, and chooses among them by BIC. */
@Component(property = Kind.DEFAULT)
@Algorithm(
    name = "em",
    summary = "EM from k-means++ starts, and the choice among mixtures by BIC",
    literature = "Fraley and Raftery (2002)")
public final class MixtureEm implements MixtureFitter {

  private record Trial(
      FiniteMixture model,
      EmDriver.Climb climb,
      MixtureFit.Candidate summary,
      List<String> warnings) {}

  @Override
  public MixtureFit fit(MixtureProblem problem, EmSettings settings, Run run) {
    ComponentLaw law = problem.law().orElseGet(() -> run.use(ComponentLaw.class, problem.family()));
    if (law.isCategorical()) {
      throw new InputException(
          "A mixture of categorical laws of one column is itself one, so its components cannot be told apart. For a sequence, use em:hmm.");
    }
    Table data = problem.data().complete(problem.data().names(), run);
    BlockedData x = ObservedColumns.rows(data, data.names());
    EmDriver driver = MultistartEm.driver(settings, EmDriver.Criterion.LIKELIHOOD, run);
    boolean normal = problem.family().equals("normal");
    if (!normal && (problem.sds().isPresent() || !problem.covariances().isEmpty())) {
      throw new InputException("--sds and --covariance are for the normal family.");
    }
    List<Trial> trials = new ArrayList<>();
    for (int k : sizes(problem, x)) {
      for (String name :
          problem.covariances().isEmpty() ? List.of("full") : problem.covariances()) {
        Components components =
            law.components(
                data,
                k,
                new ComponentLaw.Constraints(
                    name, problem.trials(), problem.means(), problem.sds()),
                run);
        // Components without free parameters do not start from the data's points.
        if (problem.means().isEmpty() && !components.names().isEmpty()) {
          ObservedColumns.enough(x, k);
        }
        FiniteMixture model = new FiniteMixture(x, components, problem.weights());
        List<String> warnings = new ArrayList<>();
        int starts =
            settings.starts().orElse(k == 1 || model.components().names().isEmpty() ? 1 : 10);
        EmDriver.Climb climb =
            run.nested(inner -> driver.best(model, starts, inner), warnings::add);
        double loglik = climb.end().loglik();
        int p = climb.theta().length;
        double bic = p * Math.log(x.size()) - 2 * loglik;
        trials.add(
            new Trial(
                model,
                climb,
                new MixtureFit.Candidate(k, normal ? name : "", loglik, p, bic, climb.isSound()),
                warnings));
      }
    }
    return best(problem, data, trials, driver, settings, run);
  }

  private static MixtureFit best(
      MixtureProblem problem,
      Table data,
      List<Trial> trials,
      EmDriver driver,
      EmSettings settings,
      Run run) {
    Trial best =
        trials.stream()
            .min(
                Comparator.comparing((Trial t) -> !t.summary().sound())
                    .thenComparingDouble(t -> t.summary().bic()))
            .orElseThrow();
    best.warnings().forEach(run::warn);
    FiniteMixture model = best.model();
    boolean fixed =
        problem.means().isPresent()
            || problem.sds().isPresent()
            || problem.weights().filter(w -> Arrays.stream(w).distinct().count() > 1).isPresent();
    double[] theta = fixed ? best.climb().theta() : model.sorted(best.climb().theta());
    HiddenMarkovChain mixture =
        new HiddenMarkovChain(model.weights(theta), new double[0][], model.laws(theta));
    int k = best.summary().k();
    int[] classes = new int[data.rowCount()];
    double[] probabilities = new double[Matrix.size(classes.length, k)];
    int row = 0;
    for (double[][] block : model.x().blocks()) {
      double[][] r = FiniteMixture.joint(mixture.initial(), mixture.laws(), block);
      for (int i = 0; i < r[0].length; i++) {
        classes[row + i] = HiddenMarkovChain.likeliest(r, i) + 1;
      }
      ProbabilityVectors.normalize(r);
      for (int i = 0; i < r[0].length; i++, row++) {
        for (int j = 0; j < k; j++) {
          probabilities[row * k + j] = r[j][i];
        }
      }
    }
    return new MixtureFit(
        mixture.stored(problem.family(), data.names(), List.of()),
        mixture.initial(),
        mixture.means(),
        mixture.covariances(),
        best.summary(),
        trials.stream().map(Trial::summary).toList(),
        data,
        classes,
        Matrix.wrap(classes.length, k, probabilities),
        MultistartEm.report(model, driver, best.climb(), theta, settings, run));
  }

  private static List<Integer> sizes(MixtureProblem problem, BlockedData x) {
    int d = x.columns().length;
    Optional<Integer> fixed =
        problem
            .weights()
            .map(w -> w.length)
            .or(() -> problem.means().or(problem::sds).map(v -> Math.max(1, v.length / d)));
    List<Integer> sizes =
        !problem.k().isEmpty()
            ? problem.k()
            : fixed
                .map(List::of)
                .orElseGet(() -> IntStream.rangeClosed(1, x.distinct(5)).boxed().toList());
    for (int k : sizes) {
      if (problem.weights().filter(w -> w.length != k).isPresent()
          || Stream.concat(problem.means().stream(), problem.sds().stream())
              .anyMatch(v -> v.length != k * d)) {
        throw new InputException(
            "With "
                + k
                + " components, --weights needs "
                + k
                + " numbers, and --means and --sds "
                + k * d
                + ".");
      }
    }
    if (problem.weights().filter(w -> Math.abs(Arrays.stream(w).sum() - 1) > 1e-9).isPresent()
        || Stream.concat(problem.weights().stream(), problem.sds().stream())
            .flatMapToDouble(Arrays::stream)
            .anyMatch(v -> !(v > 0))) {
      throw new InputException(
          "--weights and --sds must be positive, and the weights must sum to 1.");
    }
    return sizes;
  }
}
