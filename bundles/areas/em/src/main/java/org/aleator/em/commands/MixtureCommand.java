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
import org.aleator.em.driver.Driver;
import org.aleator.em.mixture.Components;
import org.aleator.em.mixture.Gaussians;
import org.aleator.em.mixture.Hidden;
import org.aleator.em.mixture.Mixture;
import org.aleator.em.mixture.Rows;
import org.aleator.em.mixture.Scalar;
import org.aleator.em.mixture.Scalars;
import org.osgi.service.component.annotations.Component;

/** Finite mixtures, and the choice among them by BIC. */
@Component
@Command(
    name = "em:mixture",
    summary = "Fits a mixture, choosing its size and form by BIC",
    example = "--data examples/data/regimes.csv --columns level --k 1,2 --seed 1")
public final class MixtureCommand implements Operation<MixtureCommand.Options> {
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
          List<Gaussians.Covariance> covariance,
      @Option(value = "The trials of a binomial", min = 1) Optional<Integer> trials,
      @Option("Fixed weights") Optional<double[]> weights,
      @Option("Fixed means, component after component") Optional<double[]> means,
      @Option("Fixed standard deviations of uncorrelated normal columns, component after component")
          Optional<double[]> sds,
      @Option("A table to classify") Optional<Table> newdata,
      Fitting fitting) {}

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
      @Inline Fitting.Fit fit,
      Optional<List<Candidate>> candidates,
      Optional<Stored.Predictions> predicted,
      @Detail Matrix sample,
      @Detail Optional<Matrix> curve,
      @Detail Stored model,
      Verdict verdict)
      implements Outcome {}

  private record Trial(
      Mixture model, Driver.Climb climb, Candidate summary, List<String> warnings) {}

  @Override
  public Answer run(Options options, Run run) {
    List<String> names = Inputs.chosen(options.data(), options.columns(), List.of());
    Table data = options.data().select(names).complete(names, run);
    Rows x = Inputs.rows(data, names);
    Driver driver = options.fitting().driver("em", Driver.Criterion.LIKELIHOOD);
    boolean normal = options.family() == Shape.NORMAL;
    if (!normal && (options.sds().isPresent() || !options.covariance().isEmpty())) {
      throw new InputException("--sds and --covariance are for the normal family.");
    }
    List<Trial> trials = new ArrayList<>();
    for (int k : sizes(options, x)) {
      for (Gaussians.Covariance form :
          options.covariance().isEmpty()
              ? List.of(Gaussians.Covariance.FULL)
              : options.covariance()) {
        Mixture model = new Mixture(x, components(options, data, x, k, form), options.weights());
        List<String> warnings = new ArrayList<>();
        int starts =
            options
                .fitting()
                .starts()
                .orElse(k == 1 || model.components().names().isEmpty() ? 1 : 10);
        Driver.Climb climb = run.nested(inner -> driver.best(model, starts, inner), warnings::add);
        double loglik = climb.end().loglik();
        int p = climb.theta().length;
        trials.add(
            new Trial(
                model,
                climb,
                new Candidate(
                    k,
                    normal ? Stored.word(form) : "",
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
      Options options, List<String> names, Driver driver, List<Trial> trials, Run run) {
    Trial best =
        trials.stream()
            .min(
                Comparator.comparing((Trial t) -> !t.summary().sound())
                    .thenComparingDouble(t -> t.summary().bic()))
            .orElseThrow();
    best.warnings().forEach(run::warn);
    Mixture model = best.model();
    Rows x = model.x();
    boolean fixed =
        options.means().isPresent()
            || options.sds().isPresent()
            || options.weights().filter(w -> Arrays.stream(w).distinct().count() > 1).isPresent();
    double[] theta = fixed ? best.climb().theta() : model.sorted(best.climb().theta());
    Hidden parts = new Hidden(model.weights(theta), new double[0][], model.laws(theta));
    Stored stored = Stored.of(options.family(), names, List.of(), parts);
    double[] labels =
        x.blocks().stream()
            .map(block -> Mixture.joint(parts.initial(), parts.laws(), block))
            .flatMapToDouble(
                r -> IntStream.range(0, r[0].length).mapToDouble(i -> Hidden.likeliest(r, i) + 1))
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

  private static Matrix curve(Shape family, Hidden parts, double[] x) {
    DoubleSummaryStatistics range = Arrays.stream(x).summaryStatistics();
    double[] grid =
        IntStream.rangeClosed(0, 200)
            .mapToDouble(i -> range.getMin() + (range.getMax() - range.getMin()) * i / 200)
            .map(v -> family == Shape.POISSON || family == Shape.BINOMIAL ? Math.rint(v) : v)
            .distinct()
            .toArray();
    return Matrix.of(
        grid,
        Arrays.stream(Stored.separately(parts, new double[][] {grid}).logs())
            .map(Math::exp)
            .toArray());
  }

  private static List<Integer> sizes(Options options, Rows x) {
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
        Inputs.enough(x, k);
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

  private static Components components(
      Options options, Table data, Rows x, int k, Gaussians.Covariance form) {
    if (options.family() == Shape.NORMAL) {
      return new Gaussians(
          k, form, Inputs.variances(x, data.names()), options.means(), options.sds());
    }
    Scalar.Shape shape = Scalar.Shape.valueOf(options.family().name());
    double mean =
        Inputs.supported(data.column(Inputs.single(data.names())), shape, options.trials());
    double most = shape == Scalar.Shape.BINOMIAL ? options.trials().orElse(0) : Double.MAX_VALUE;
    if (options.means().stream()
        .flatMapToDouble(Arrays::stream)
        .anyMatch(m -> m < 0 || m > most || shape == Scalar.Shape.BERNSTEIN)) {
      throw new InputException("That family cannot have those --means.");
    }
    return new Scalars(k, shape, options.trials().orElse(0), mean, options.means());
  }
}
