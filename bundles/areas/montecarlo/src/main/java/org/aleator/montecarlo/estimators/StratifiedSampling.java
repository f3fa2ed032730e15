package org.aleator.montecarlo.estimators;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.aleator.api.Algorithm;
import org.aleator.api.InputException;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.montecarlo.MeanEstimator;
import org.aleator.api.variates.Distribution;
import org.aleator.montecarlo.engine.SamplingDesign;
import org.aleator.montecarlo.engine.Stratification;
import org.aleator.montecarlo.models.CompiledStatements;
import org.aleator.montecarlo.models.RandomVariable;
import org.osgi.service.component.annotations.Component;

/**
 * Fixes how many runs fall in each part of the space, which removes the variance between the parts.
 */
@Component
@Algorithm(
    name = "stratified",
    summary = "A set number of runs in each stratum",
    advice = "When one variable or direction explains much of the value",
    literature = "Neyman (1934); Glasserman, Heidelberger and Shahabuddin (1999)")
public record StratifiedSampling(
    @Option(
            value = "The number of strata; equally likely unless cuts or counts say otherwise",
            min = 1,
            max = 10_000)
        int strata,
    @Option("What is stratified, and how") Stratify stratify,
    @Option(
            "The drawn variable to stratify, by default the first; for rejection and projection, any formula")
        Optional<String> by,
    @Option("The values of --by at which the strata meet") Optional<double[]> cuts,
    @Option("The probability of each stratum") Optional<double[]> probabilities,
    @Option(
            "For projection: the weights v of the variables in v'X; by default the value's own slope")
        Optional<double[]> direction,
    @Option("How the runs are shared among the strata") Allocation allocation,
    @Option("For the given allocation: each stratum's share") Optional<double[]> shares,
    @Option(
            value = "For neyman: the trial runs in each stratum, which count towards --n",
            min = 2,
            max = 1_000_000)
        int pilot)
    implements MeanEstimator, VarianceReduction {
  /**
   * A variable, by inversion or by rejection; the sum, a projection or the length of the normals
   * behind a run; or a Poisson count.
   */
  public enum Stratify {
    QUANTILE,
    REJECTION,
    TERMINAL,
    PROJECTION,
    RADIAL,
    COUNT
  }

  /** By probability, by probability times spread, or as the user says. */
  public enum Allocation {
    PROPORTIONAL,
    NEYMAN,
    GIVEN
  }

  /** With 32 equally likely strata of the first variable. */
  public StratifiedSampling() {
    this(
        32,
        Stratify.QUANTILE,
        Optional.empty(),
        Optional.empty(),
        Optional.empty(),
        Optional.empty(),
        Allocation.PROPORTIONAL,
        Optional.empty(),
        50);
  }

  @Override
  public void apply(SamplingDesign design, Run run) {
    boolean joint =
        stratify == Stratify.TERMINAL
            || stratify == Stratify.PROJECTION
            || stratify == Stratify.RADIAL;
    if ((direction.isPresent() && stratify != Stratify.PROJECTION)
        || (joint && cuts.isPresent())
        || (joint && by.isPresent() && stratify != Stratify.PROJECTION)
        || shares.isPresent() != (allocation == Allocation.GIVEN)) {
      throw new InputException(
          "--direction goes with --stratify projection, and --shares with --allocation given. Terminal, radial and projection strata take --probabilities, not --cuts.");
    }
    Optional<RandomVariable> draw = joint ? Optional.empty() : variable(design);
    Optional<Distribution> law = draw.flatMap(RandomVariable::sampled);
    Optional<double[]> at =
        cuts.or(() -> law.filter(any -> stratify != Stratify.QUANTILE).map(this::cutsOf));
    double[] edges = edges(at, law);
    Stratification.Placement placement =
        switch (stratify) {
          case QUANTILE, COUNT ->
              new Stratification.Coordinate(draw.map(RandomVariable::name).orElse(""));
          case REJECTION ->
              new Stratification.Sorted(
                  design.quantity(by.or(() -> draw.map(RandomVariable::name)).orElse("0"), run),
                  at.orElseThrow(
                      () ->
                          new InputException(
                              "Rejection needs --by with --cuts, or a variable that is drawn from a fixed law.")));
          case TERMINAL -> NormalVectorStrata.terminal(design, run);
          case PROJECTION -> NormalVectorStrata.projection(design, by, direction, run);
          case RADIAL -> NormalVectorStrata.radial(design, run);
        };
    double[] given =
        shares.orElseGet(
            () ->
                IntStream.range(1, edges.length)
                    .mapToDouble(k -> edges[k] - edges[k - 1])
                    .toArray());
    if (given.length != edges.length - 1
        || !Arrays.stream(given).allMatch(share -> share > 0 && Double.isFinite(share))) {
      throw new InputException(
          "There are "
              + (edges.length - 1)
              + " strata, and each needs a positive probability and share. Check that --cuts rise, inside the variable's range.");
    }
    double total = Arrays.stream(given).sum();
    design.stratify(
        new Stratification(
            edges,
            placement,
            Arrays.stream(given).map(share -> share / total).toArray(),
            allocation == Allocation.NEYMAN ? pilot : 0));
  }

  private Optional<RandomVariable> variable(SamplingDesign design) {
    List<RandomVariable> draws = design.source().draws();
    Optional<RandomVariable> found =
        draws.stream()
            .filter(draw -> by.map(String::strip).map(draw.name()::equals).orElse(true))
            .filter(
                draw ->
                    stratify != Stratify.COUNT
                        || draw.sampled().filter(Distribution::isDiscrete).isPresent())
            .findFirst();
    if (found.isEmpty() && stratify == Stratify.COUNT) {
      throw new InputException(
          "--stratify count needs a count that is drawn from a fixed law, as in 'k ~ poisson(5)'.");
    }
    if (found.isEmpty() && by.isPresent() && stratify == Stratify.QUANTILE) {
      throw new InputException(
          "--by must be a drawn variable, unless --stratify is rejection or projection."
              + InputException.hint(by.get(), draws.stream().map(RandomVariable::name).toList()));
    }
    // A variable that each step sets again no longer has its first law when rejection looks at it.
    return found.filter(
        draw ->
            stratify != Stratify.REJECTION
                || (design.source() instanceof CompiledStatements program
                    && program.each().isEmpty()));
  }

  /** A count gets a stratum for each likely value, as far as the strata go. */
  private double[] cutsOf(Distribution law) {
    if (stratify == Stratify.COUNT && law.upperQuantile(1e-3) - law.quantile(1e-3) < strata) {
      return LongStream.range((long) law.quantile(1e-3), (long) law.upperQuantile(1e-3))
          .asDoubleStream()
          .filter(k -> law.cdf(k) > law.cdf(k - 1))
          .toArray();
    }
    double[] edges = edges(Optional.empty(), Optional.empty());
    return Arrays.stream(edges, 1, edges.length - 1)
        .map(law::quantile)
        .distinct()
        .filter(cut -> law.survival(cut) > 0)
        .toArray();
  }

  private double[] edges(Optional<double[]> at, Optional<Distribution> law) {
    if (at.isPresent() && law.isPresent()) {
      double[] edges =
          DoubleStream.concat(
                  DoubleStream.concat(
                      DoubleStream.of(0), Arrays.stream(at.get()).map(law.get()::cdf)),
                  DoubleStream.of(1))
              .toArray();
      return rising(edges);
    }
    if (at.isPresent()
        && (probabilities.map(p -> p.length).orElse(0) != at.get().length + 1
            || IntStream.range(1, at.get().length)
                .anyMatch(k -> !(at.get()[k] > at.get()[k - 1])))) {
      throw new InputException(
          "The law of --by is not known, so its rising --cuts need --probabilities, one for each of the "
              + (at.get().length + 1)
              + " strata.");
    }
    int count = shares.map(each -> each.length).orElse(strata);
    double[] p =
        probabilities.orElseGet(
            () -> DoubleStream.generate(() -> 1.0 / count).limit(count).toArray());
    double total = Arrays.stream(p).sum();
    if (!(Math.abs(total - 1) < 1e-6)) {
      throw new InputException("--probabilities must sum to 1, not " + total + ".");
    }
    double[] edges = new double[p.length + 1];
    for (int k = 0; k < p.length; k++) {
      edges[k + 1] = edges[k] + p[k] / total;
    }
    edges[p.length] = 1;
    return rising(edges);
  }

  private static double[] rising(double[] edges) {
    if (IntStream.range(1, edges.length).anyMatch(k -> !(edges[k] > edges[k - 1]))) {
      throw new InputException(
          "A stratum has no probability. --cuts must rise, inside the variable's range, and --probabilities be positive.");
    }
    return edges;
  }
}
