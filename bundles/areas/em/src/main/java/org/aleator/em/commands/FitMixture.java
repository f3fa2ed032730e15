package org.aleator.em.commands;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aleator.api.Command;
import org.aleator.api.InputException;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.data.Table;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.result.Detail;
import org.aleator.api.result.Inline;
import org.aleator.api.result.Outcome;
import org.aleator.api.result.Verdict;
import org.aleator.em.driver.EmDriver;
import org.aleator.em.mixture.BlockedData;
import org.aleator.em.mixture.ComponentFamily;
import org.aleator.em.mixture.FiniteMixture;
import org.aleator.em.mixture.HiddenMarkovChain;
import org.aleator.em.mixture.NormalComponents;
import org.aleator.em.mixture.ScalarComponents;
import org.aleator.em.mixture.ScalarEmission;
import org.osgi.service.component.annotations.Component;

/** Finite mixtures, and the choice among them by BIC. */
@Component
@Command(
    name = "em:mixture",
    summary = "Fits a mixture, choosing its size and form by BIC",
    example = "--data examples/data/regimes.csv --columns level --k 1,2 --seed 1")
public final class FitMixture implements Operation<FitMixture.Options> {
  private static final int MOST_DRAWN = 5000;

  /** The laws of the components. */
  public enum Shape {
    NORMAL,
    POISSON,
    EXPONENTIAL,
    BINOMIAL,
    BERNSTEIN
  }

  public record Options(
      @Option("The data") Table data,
      @Option(value = "The columns; by default the numeric ones", commas = true)
          List<String> columns,
      @Option(
              value = "The numbers of components to try; by default 1 to 5",
              commas = true,
              min = 1,
              max = 1000)
          List<Integer> k,
      @Option(value = "The law of the components", byDefault = "normal") Shape family,
      @Option("The form of normal covariances; by default full, and repeated for BIC to choose")
          List<NormalComponents.Covariance> covariance,
      @Option(value = "The trials of a binomial", min = 1) Optional<Integer> trials,
      @Option("Fixed weights") Optional<double[]> weights,
      @Option("Fixed means, component after component") Optional<double[]> means,
      @Option("Fixed standard deviations of uncorrelated normal columns, component after component")
          Optional<double[]> sds,
      @Option("A table to classify") Optional<Table> newdata,
      EmOptions fitting) {}

  /** A model that was tried. A smaller BIC is better. */
  public record Candidate(
      int k, String covariance, double loglik, int parameters, double bic, boolean sound) {}

  /**
   * The chosen mixture. The sample is a thinned copy of the first two columns, and the curve the
   * density of a single one.
   */
  public record Answer(
      int k,
      Optional<String> covariance,
      double[] weights,
      Matrix means,
      Optional<List<Matrix>> covariances,
      double bic,
      int rows,
      int omitted,
      @Detail double[] labels,
      @Inline EmOptions.Fit fit,
      Optional<List<Candidate>> candidates,
      Optional<StoredClassModel.Predictions> predicted,
      @Detail Matrix sample,
      @Detail Optional<Matrix> curve,
      @Detail StoredClassModel model,
      Verdict verdict)
      implements Outcome {}

  private record Trial(
      FiniteMixture model, EmDriver.Climb climb, Candidate summary, List<String> warnings) {}

  @Override
  public Answer run(Options options, Run run) {
    List<String> names = ObservedColumns.chosen(options.data(), options.columns(), List.of());
    Table data = options.data().select(names).complete(names, run);
    BlockedData x = ObservedColumns.rows(data, names);
    EmDriver driver = options.fitting().driver("em", EmDriver.Criterion.LIKELIHOOD);
    boolean normal = options.family() == Shape.NORMAL;
    if (!normal && (options.sds().isPresent() || !options.covariance().isEmpty())) {
      throw new InputException("--sds and --covariance are for the normal family.");
    }
    List<Trial> trials = new ArrayList<>();
    for (int k : sizes(options, x)) {
      for (NormalComponents.Covariance form :
          options.covariance().isEmpty()
              ? List.of(NormalComponents.Covariance.FULL)
              : options.covariance()) {
        FiniteMixture model =
            new FiniteMixture(x, components(options, data, x, k, form), options.weights());
        List<String> warnings = new ArrayList<>();
        int starts =
            options
                .fitting()
                .starts()
                .orElse(k == 1 || model.components().names().isEmpty() ? 1 : 10);
        EmDriver.Climb climb =
            run.nested(inner -> driver.best(model, starts, inner), warnings::add);
        double loglik = climb.end().loglik();
        int p = climb.theta().length;
        trials.add(
            new Trial(
                model,
                climb,
                new Candidate(
                    k,
                    normal ? StoredClassModel.word(form) : "",
                    loglik,
                    p,
                    p * Math.log(x.size()) - 2 * loglik,
                    climb.isSound()),
                warnings));
      }
    }
    return answer(options, names, driver, trials, run);
  }

  private static Answer answer(
      Options options, List<String> names, EmDriver driver, List<Trial> trials, Run run) {
    Trial best =
        trials.stream()
            .min(
                Comparator.comparing((Trial t) -> !t.summary().sound())
                    .thenComparingDouble(t -> t.summary().bic()))
            .orElseThrow();
    best.warnings().forEach(run::warn);
    FiniteMixture model = best.model();
    BlockedData x = model.x();
    boolean fixed =
        options.means().isPresent()
            || options.sds().isPresent()
            || options.weights().filter(w -> Arrays.stream(w).distinct().count() > 1).isPresent();
    double[] theta = fixed ? best.climb().theta() : model.sorted(best.climb().theta());
    HiddenMarkovChain parts =
        new HiddenMarkovChain(model.weights(theta), new double[0][], model.laws(theta));
    StoredClassModel stored = StoredClassModel.of(options.family(), names, List.of(), parts);
    double[] labels =
        x.blocks().stream()
            .map(block -> FiniteMixture.joint(parts.initial(), parts.laws(), block))
            .flatMapToDouble(
                r ->
                    IntStream.range(0, r[0].length)
                        .mapToDouble(i -> HiddenMarkovChain.likeliest(r, i) + 1))
            .toArray();
    int stride = (x.size() + MOST_DRAWN - 1) / MOST_DRAWN;
    int shown = Math.min(2, names.size());
    return new Answer(
        best.summary().k(),
        Optional.of(best.summary().covariance()).filter(form -> !form.isEmpty()),
        parts.initial(),
        stored.means(),
        stored.covariances(),
        best.summary().bic(),
        x.size(),
        options.data().rowCount() - x.size(),
        labels,
        options.fitting().report(model, driver, best.climb(), theta, run),
        Optional.of(trials.stream().map(Trial::summary).toList()).filter(all -> all.size() > 1),
        options.newdata().map(table -> stored.predict(table, Optional.empty(), run)),
        Matrix.tabulate(
            x.size() / stride,
            shown + 1,
            (i, a) -> a < shown ? x.columns()[a][i * stride] : labels[i * stride]),
        shown == 1 ? Optional.of(curve(options.family(), parts, x.columns()[0])) : Optional.empty(),
        stored,
        best.climb().verdict());
  }

  private static Matrix curve(Shape family, HiddenMarkovChain parts, double[] x) {
    DoubleSummaryStatistics range = Arrays.stream(x).summaryStatistics();
    double[] grid =
        IntStream.rangeClosed(0, 200)
            .mapToDouble(i -> range.getMin() + (range.getMax() - range.getMin()) * i / 200)
            .map(v -> family == Shape.POISSON || family == Shape.BINOMIAL ? Math.rint(v) : v)
            .distinct()
            .toArray();
    return Matrix.of(
        grid,
        Arrays.stream(StoredClassModel.separately(parts, new double[][] {grid}).logs())
            .map(Math::exp)
            .toArray());
  }

  private static List<Integer> sizes(Options options, BlockedData x) {
    int d = x.columns().length;
    Optional<Integer> fixed =
        options
            .weights()
            .map(w -> w.length)
            .or(() -> options.means().or(options::sds).map(v -> Math.max(1, v.length / d)));
    List<Integer> sizes =
        !options.k().isEmpty()
            ? options.k()
            : fixed
                .map(List::of)
                .orElseGet(() -> IntStream.rangeClosed(1, x.distinct(5)).boxed().toList());
    for (int k : sizes) {
      if (options.weights().filter(w -> w.length != k).isPresent()
          || Stream.concat(options.means().stream(), options.sds().stream())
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
      if (options.family() != Shape.BERNSTEIN && options.means().isEmpty()) {
        ObservedColumns.enough(x, k);
      }
    }
    if (options.weights().filter(w -> Math.abs(Arrays.stream(w).sum() - 1) > 1e-9).isPresent()
        || Stream.concat(options.weights().stream(), options.sds().stream())
            .flatMapToDouble(Arrays::stream)
            .anyMatch(v -> !(v > 0))) {
      throw new InputException(
          "--weights and --sds must be positive, and the weights must sum to 1.");
    }
    return sizes;
  }

  private static ComponentFamily components(
      Options options, Table data, BlockedData x, int k, NormalComponents.Covariance form) {
    if (options.family() == Shape.NORMAL) {
      return new NormalComponents(
          k, form, ObservedColumns.variances(x, data.names()), options.means(), options.sds());
    }
    ScalarEmission.Shape shape = ScalarEmission.Shape.valueOf(options.family().name());
    double mean =
        ObservedColumns.supported(
            data.column(ObservedColumns.single(data.names())), shape, options.trials());
    double most =
        shape == ScalarEmission.Shape.BINOMIAL ? options.trials().orElse(0) : Double.MAX_VALUE;
    if (options.means().stream()
        .flatMapToDouble(Arrays::stream)
        .anyMatch(m -> m < 0 || m > most || shape == ScalarEmission.Shape.BERNSTEIN)) {
      throw new InputException("That family cannot have those --means.");
    }
    return new ScalarComponents(k, shape, options.trials().orElse(0), mean, options.means());
  }
}
