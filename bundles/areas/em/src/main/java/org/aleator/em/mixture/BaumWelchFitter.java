package org.aleator.em.mixture;

import java.util.List;
import java.util.Optional;
import org.aleator.api.Algorithm;
import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.em.ComponentLaw;
import org.aleator.api.em.Components;
import org.aleator.api.em.EmSettings;
import org.aleator.api.em.HmmFit;
import org.aleator.api.em.HmmFitter;
import org.aleator.api.em.HmmProblem;
import org.aleator.api.linalg.Matrix;
import org.aleator.em.driver.EmDriver;
import org.aleator.em.driver.MultistartEm;
import org.osgi.service.component.annotations.Component;

/** Fits a hidden Markov model by EM, and decodes its own data. */
@Component(property = Kind.DEFAULT)
@Algorithm(
    name = "baum-welch",
    summary = "EM by the forward and backward passes, from several starts",
    literature = "Baum, Petrie, Soules and Weiss (1970)")
public final class BaumWelchFitter implements HmmFitter {

  @Override
  public HmmFit fit(HmmProblem problem, EmSettings settings, Run run) {
    ComponentLaw law = problem.law().orElseGet(() -> run.use(ComponentLaw.class, problem.family()));
    Table data = problem.data();
    List<String> names = data.names();
    boolean symbols = law.isCategorical();
    List<String> levels =
        symbols
            ? ObservedColumns.labels(data.column(ObservedColumns.single(names))).stream()
                .distinct()
                .sorted()
                .toList()
            : List.of();
    BlockedData x =
        symbols
            ? BlockedData.of(ObservedColumns.coded(data.column(names.get(0)), levels))
            : ObservedColumns.rows(data, names);
    int k = problem.k();
    if (!symbols) {
      ObservedColumns.enough(x, k);
    }
    Components components =
        law.components(
            symbols ? Table.of(Column.of(names.get(0), x.columns()[0])) : data,
            k,
            new ComponentLaw.Constraints(
                problem.covariance(), Optional.empty(), Optional.empty(), Optional.empty()),
            run);
    List<int[]> sequences = ObservedColumns.sequences(data, problem.sequence());
    BaumWelch model =
        new BaumWelch(
            x, sequences.stream().map(rows -> ObservedColumns.part(x, rows)).toList(), components);
    EmDriver driver = MultistartEm.driver(settings, EmDriver.Criterion.LIKELIHOOD, run);
    EmDriver.Climb climb = driver.best(model, settings.starts().orElse(10), run);
    double[] theta = model.sorted(climb.theta());
    HiddenMarkovChain chain = model.chain(theta);
    int[] states = new int[x.size()];
    double[] probabilities = new double[Matrix.size(x.size(), k)];
    for (int s = 0; s < sequences.size(); s++) {
      int[] path = chain.decode(model.sequences().get(s));
      double[][] smoothed = chain.smooth(model.sequences().get(s), run).states();
      for (int t = 0; t < path.length; t++) {
        int row = sequences.get(s)[t];
        states[row] = path[t] + 1;
        for (int j = 0; j < k; j++) {
          probabilities[row * k + j] = smoothed[j][t];
        }
      }
    }
    return new HmmFit(
        chain.stored(problem.family(), names, levels),
        chain.initial(),
        Matrix.of(chain.transition()),
        chain.means(),
        chain.covariances(),
        theta.length * Math.log(x.size()) - 2 * climb.end().loglik(),
        states,
        Matrix.wrap(x.size(), k, probabilities),
        MultistartEm.report(model, driver, climb, theta, settings, run));
  }
}
