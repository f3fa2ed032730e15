package org.aleator.montecarlo.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.aleator.api.Run;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.montecarlo.MeanEstimate;
import org.aleator.api.result.Verdict;
import org.aleator.kernels.Digits;
import org.aleator.montecarlo.models.Batch;

/** Judges a finished run of n evaluations: its verdict, its diagnostics and its warnings. */
record SamplingDiagnostics(
    SamplingDesign design, SampleSums tally, ControlledMeans found, long n, Run run) {
  /**
   * Past this shape the error is not to be trusted at any practical size; Vehtari and others
   * (2024).
   */
  private static final double WORST_SHAPE = 0.7;

  private static final double FEWEST_EFFECTIVE = 50;

  /**
   * The estimate of each value. The rows of the running estimate are n, the estimate and its band.
   */
  List<MeanEstimate> estimates(List<double[]> running, Optional<Double> target) {
    Optional<Double> shape = tally.tail.shape((double) n);
    Optional<Double> ess =
        Optional.of(Math.pow(total(SampleSums.W), 2) / total(SampleSums.WW))
            .filter(size -> design.isWeighted() && Double.isFinite(size));
    List<String> names = List.of("n", "estimate", "lower", "upper");
    Table path =
        Table.of(
            IntStream.range(0, names.size())
                .mapToObj(
                    c ->
                        Column.of(
                            names.get(c), running.stream().mapToDouble(row -> row[c]).toArray()))
                .toList());
    List<MeanEstimate> all = new ArrayList<>();
    for (int j = 0; j < design.values.size(); j++) {
      Verdict verdict = verdict(j);
      boolean valid = verdict.isOk();
      boolean hits = hasHits(j);
      if (valid) {
        warn(j, shape, ess);
      }
      MeanEstimate.Diagnostics diagnostics =
          new MeanEstimate.Diagnostics(
              valid && hits && j == 0 ? varianceRatio() : Optional.empty(),
              Optional.of(unseen()).filter(bound -> valid && !hits),
              ess,
              shape,
              Optional.of(found.coefficients()).filter(slopes -> valid && slopes.length > 0),
              Optional.of((long) tally.undefined).filter(count -> count > 0),
              Optional.of(path));
      if (valid && !(hits && found.se(j) <= target.orElse(0.0)) && target.isPresent()) {
        verdict =
            Verdict.notConverged(
                "The standard error has not reached "
                    + target.get()
                    + " after "
                    + n
                    + " evaluations. Allow more with --n or --budget.");
      }
      all.add(
          new MeanEstimate(
              valid ? found.estimate(j) : null,
              valid && hits ? found.se(j) : null,
              valid && hits ? found.interval(j) : null,
              n,
              diagnostics,
              verdict));
    }
    return all;
  }

  /** The kept runs, unless strata or weights make them no fair sample. */
  Optional<Table> kept() {
    List<String> names = design.source.variables();
    return Optional.of(
            Table.of(
                IntStream.range(0, names.size())
                    .mapToObj(
                        j ->
                            Column.of(
                                names.get(j),
                                tally.kept.stream().mapToDouble(row -> row[j]).toArray()))
                    .toList()))
        .filter(table -> design.keeps && !design.isWeighted() && design.strata.isEmpty());
  }

  private Verdict verdict(int j) {
    if (tally.undefined > 0) {
      return Verdict.undefined(
          (long) tally.undefined
              + " of "
              + n
              + " values "
              + (design.isWeighted() ? "or weights " : "")
              + "are NaN or infinite, so the mean is undefined.");
    }
    if (found.denominator() == 0) {
      return Verdict.undefined(
          "The denominator's mean is 0 over " + n + " evaluations, so the ratio is undefined.");
    }
    if (!Double.isFinite(found.se(j))) {
      return Verdict.undefined("The values are too large for their variance to be computed.");
    }
    if (design.isWeighted() && !hasHits(j)) {
      return Verdict.undefined(
          "There were no hits in "
              + n
              + " weighted evaluations, which bounds nothing. Move the proposal or the tilt towards the event.");
    }
    return Verdict.OK;
  }

  private boolean hasHits(int j) {
    return Arrays.stream(tally.units)
        .anyMatch(stratum -> stratum.mean[j] != 0 || stratum.products[j][j] != 0);
  }

  /** The greatest chance of something that all the runs would miss one time in 20. */
  private double unseen() {
    double[] p = design.probabilities();
    double units =
        IntStream.range(0, p.length)
            .mapToDouble(k -> tally.units[k].count / p[k])
            .min()
            .orElseThrow();
    return -Math.expm1(
        Math.log(0.05)
            / (units
                * (design.denominator.isPresent()
                    ? Math.min(1, Math.abs(found.denominator()))
                    : 1)));
  }

  private void warn(int j, Optional<Double> shape, Optional<Double> ess) {
    if (!hasHits(j)) {
      run.warn(
          "There were no hits: all "
              + n
              + " values are 0, so no standard error can be given. The chance of another value has the 95% upper bound "
              + Digits.brief(unseen())
              + ". Raise --n, or use importance sampling.");
    } else if (found.se(j) == 0 && design.isPlain() && design.denominator.isEmpty()) {
      run.warn(
          "All "
              + n
              + " values are equal, so the standard error of 0 says little: any other value has a chance under "
              + Digits.brief(unseen())
              + " (95% bound).");
    } else if (found.se(j) == 0) {
      run.warn(
          "The standard error is 0: either the method is exact here, or what would vary is too rare to have been seen.");
    }
    if (shape
        .filter(
            k ->
                k
                    > 0.5
                        + Math.min(
                            WORST_SHAPE - 0.5,
                            2 / Math.sqrt(Math.min(1000, 3 * Math.sqrt((double) n)))))
        .isPresent()) {
      run.warn(
          String.format(
              Locale.ROOT,
              "The Pareto k of the weights is %.2f, so their variance looks infinite and the standard error cannot be trusted. Use a proposal with heavier tails.",
              shape.get()));
    } else if (tally.units.length == 1
        && design.points.isEmpty()
        && tally.units[0].count >= 16 * Batch.SIZE
        && tally.largest > 0.3 * tally.units[0].products[0][0]) {
      run.warn(
          "A few values make up much of the variance, which may be infinite, so the standard error cannot be trusted.");
    }
    if (design.logFactor.isPresent() && ess.filter(size -> size < FEWEST_EFFECTIVE).isPresent()) {
      run.warn(
          String.format(
              Locale.ROOT,
              "The weights leave an effective sample size of %.1f, too few for the standard error to be trusted.",
              ess.get()));
    } else if (design.denominator.isPresent()
        && Math.abs(found.denominator()) < 5 * found.denominatorSe()) {
      run.warn(
          "The denominator's mean is within 5 standard errors of 0, so the ratio's error cannot be trusted. Raise --n.");
    }
    double gap = mean(SampleSums.WA) - found.estimate(0);
    if (design.baseline.isPresent()
        && design.denominator.isEmpty()
        && !design.isWeighted()
        && mean(SampleSums.WAA) > mean(SampleSums.WA) * mean(SampleSums.WA)
        && Math.abs(gap)
            > 6
                * (found.se(0)
                    + Math.sqrt(
                        (mean(SampleSums.WAA) - mean(SampleSums.WA) * mean(SampleSums.WA))
                            / total(SampleSums.N)))
        && total(SampleSums.N) * Math.pow(mean(SampleSums.WA), 2) > 30 * mean(SampleSums.WAA)) {
      run.warn(
          "The plain mean of the same runs is "
              + Digits.brief(mean(SampleSums.WA))
              + ", far from the estimate. Check that --conditional is the conditional mean of --f.");
    }
  }

  private double total(int sum) {
    return Arrays.stream(tally.sums).mapToDouble(sums -> sums[sum]).sum();
  }

  private double mean(int sum) {
    double[] p = design.probabilities();
    return IntStream.range(0, p.length)
        .mapToDouble(k -> p[k] * tally.sums[k][sum] / tally.sums[k][SampleSums.N])
        .sum();
  }

  /**
   * The same runs, weighted back to the model's law, tell what plain sampling's variance would be.
   */
  private Optional<Double> varianceRatio() {
    if (design.isPlain()) {
      return Optional.of(1.0);
    }
    double r = found.estimate(0);
    double variance =
        mean(SampleSums.WAA) - Math.pow(design.isWeighted() ? r : mean(SampleSums.WA), 2);
    double scale = 1;
    if (design.denominator.isPresent()) {
      variance = mean(SampleSums.WAA) - 2 * r * mean(SampleSums.WAB) + r * r * mean(SampleSums.WBB);
      scale =
          (design.logFactor.isPresent() ? mean(SampleSums.W) : 1)
              / Math.pow(mean(SampleSums.WB), 2);
    }
    return variance > 1e-12 * mean(SampleSums.WAA)
        ? Optional.of(scale * variance / n / found.se(0) / found.se(0))
        : Optional.empty();
  }
}
