package org.aleator.montecarlo.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.data.Table;
import org.aleator.api.montecarlo.MeanEstimate;
import org.aleator.api.montecarlo.SamplingEffort;
import org.aleator.kernels.Vectors;

/** Runs a design for as long as its effort allows. */
public final class Sampling {
  private static final int MOST_DIMENSIONS = 1000;
  private static final int OPEN_REPLICATE = 1 << 12;
  private static final int FEWEST_TO_STOP = 1 << 12;
  private static final int TIMED = 1 << 10;

  private final SamplingDesign design;
  private final SamplingEffort effort;
  private final SampleSums tally;
  private final Comoments replicates;
  private final List<double[]> running = new ArrayList<>();
  private final long start = System.nanoTime();
  private long pilot;
  private long blocks;
  private long evaluations;

  private Sampling(SamplingDesign design, SamplingEffort effort) {
    this.design = design;
    this.effort = effort;
    this.tally = new SampleSums(design);
    this.replicates = new Comoments(design.columns());
  }

  /**
   * What a run found.
   *
   * @param estimates one for each value
   * @param denominator the mean of the denominator, if there is one
   * @param kept the runs that were kept, if they are a fair sample
   */
  public record Found(List<MeanEstimate> estimates, double denominator, Optional<Table> kept) {}

  /** Ends the blocks early. */
  private static final class Enough extends RuntimeException {
    private static final long serialVersionUID = 1;

    Enough() {
      super(null, null, false, false);
    }
  }

  /** Samples the design. */
  public static Found run(SamplingDesign design, SamplingEffort effort, Run run) {
    if (design.strata.filter(by -> by.placement() instanceof Stratification.Sorted).isPresent()
        && (design.antithetic || design.points.isPresent())) {
      throw new InputException(
          "Strata that are filled by rejection cannot be combined with antithetic or rqmc. Use --stratify quantile.");
    }
    return new Sampling(design, effort).sample(run);
  }

  private Found sample(Run run) {
    int dimension =
        design.points.isEmpty()
            ? 0
            : Math.min(MOST_DIMENSIONS, CountingStream.dimension(design, run) + 1);
    BlockSchedule schedule = schedule(shares(dimension, run));
    try {
      run.replicate(
          schedule.blocks(),
          (block, own) -> {
            long[] quotas = schedule.quotas(block);
            return new BlockSampler(design, Arrays.stream(quotas).max().orElseThrow(), own)
                .sample(quotas, dimension)
                .toArray();
          },
          part -> merge(part, schedule));
    } catch (Enough e) {
      if (effort.budget().isPresent()) {
        Map<String, Object> replay = new LinkedHashMap<>(Map.of("n", evaluations));
        replay.put("budget", "");
        effort.targetSe().ifPresent(target -> replay.put("target-se", ""));
        design.points.ifPresent(set -> replay.put("replicates", blocks));
        run.note("replay", replay);
      }
    }
    ControlledMeans estimates = estimates();
    SamplingDiagnostics report =
        new SamplingDiagnostics(design, tally, estimates, evaluations, run);
    List<MeanEstimate> all = report.estimates(running, effort.targetSe());
    if (!design.isPlain()
        && !design.source.stops()
        && design.cost == 1
        && evaluations >= 64L * TIMED) {
      all.get(0)
          .diagnostics()
          .varianceRatio()
          .ifPresent(
              ratio ->
                  run.note(
                      "timed_gain",
                      ratio * run.nested(inner -> speed(dimension, inner), warning -> {})));
    }
    return new Found(all, estimates.denominator(), report.kept());
  }

  private BlockSchedule schedule(double[] shares) {
    long units = (effort.most() - pilot) / design.unit();
    long least = (long) Math.max(2, design.replicates) * shares.length;
    if (units < least || 2 * pilot > effort.most()) {
      throw new InputException(
          "This design needs at least "
              + Math.max(2 * pilot, pilot + least * design.unit())
              + " evaluations. Raise --n, or ask for fewer strata or replicates.");
    }
    if (design.points.isEmpty()) {
      return new BlockSchedule(units, shares);
    }
    long size =
        effort.isOpen()
            ? Math.min(units / design.replicates, (long) OPEN_REPLICATE * shares.length)
            : units / design.replicates;
    return new BlockSchedule(effort.isOpen() ? units / size : design.replicates, size, shares);
  }

  /**
   * Neyman's shares are in proportion to probability times spread. A little stays proportional, in
   * case the pilot saw no spread.
   */
  private double[] shares(int dimension, Run run) {
    double[] p = design.probabilities();
    int trials = design.strata.map(Stratification::pilot).orElse(0);
    if (trials == 0) {
      return design.strata.map(Stratification::shares).orElse(p);
    }
    pilot = (long) trials * p.length * design.unit();
    SampleSums trial =
        run.nested(
            inner ->
                new BlockSampler(design, trials, inner)
                    .sample(LongStream.generate(() -> trials).limit(p.length).toArray(), dimension),
            run::warn);
    double ratio = new ControlledMeans(design, trial.units, p).estimate(0);
    int b = design.values.size();
    double[] spread = new double[p.length];
    for (int k = 0; k < p.length; k++) {
      double[][] s = trial.units[k].products;
      spread[k] =
          p[k]
              * Math.sqrt(
                  Math.max(
                      0,
                      s[0][0]
                          + (design.denominator.isPresent()
                              ? ratio * (ratio * s[b][b] - 2 * s[0][b])
                              : 0)));
    }
    double total = Arrays.stream(spread).sum();
    return total > 0 && Double.isFinite(total)
        ? IntStream.range(0, p.length)
            .mapToDouble(k -> 0.95 * spread[k] / total + 0.05 * p[k])
            .toArray()
        : p;
  }

  private void merge(double[] part, BlockSchedule schedule) {
    tally.add(part);
    if (design.points.isPresent()) {
      Comoments one = new Comoments(design.columns());
      Comoments[] strata = new SampleSums(design).add(part).units;
      double[] p = design.probabilities();
      for (int k = 0; k < p.length; k++) {
        Vectors.axpy(p[k], strata[k].mean, 0, one.mean, 0, one.mean.length);
      }
      one.count = 1;
      replicates.add(one);
    }
    evaluations = pilot + schedule.units(++blocks) * design.unit();
    boolean due = running.isEmpty() || evaluations >= 1.05 * running.get(running.size() - 1)[0];
    if ((design.points.isEmpty() || blocks > 1)
        && (due || blocks == schedule.blocks() || effort.isOpen())) {
      ControlledMeans now = estimates();
      boolean enough =
          effort.isOpen()
              && blocks >= design.replicates
              && evaluations >= 2 * pilot
              && isEnough(now);
      if (due || enough || blocks == schedule.blocks()) {
        running.add(
            new double[] {
              (double) evaluations,
              now.estimate(0),
              now.interval(0).lower(),
              now.interval(0).upper()
            });
      }
      if (enough) {
        throw new Enough();
      }
    }
  }

  private boolean isEnough(ControlledMeans now) {
    double worst =
        IntStream.range(0, design.values.size()).mapToDouble(now::se).max().orElseThrow();
    return tally.undefined > 0
        || effort.budget().filter(time -> System.nanoTime() - start >= time.toNanos()).isPresent()
        || (evaluations >= FEWEST_TO_STOP
            && (worst > 0 || now.estimate(0) != 0)
            && worst <= effort.targetSe().orElse(-1.0));
  }

  private ControlledMeans estimates() {
    return design.points.isPresent()
        ? new ControlledMeans(design, new Comoments[] {replicates}, new double[] {1})
        : new ControlledMeans(design, tally.units, design.probabilities());
  }

  /**
   * The time of a plain evaluation over that of one in this design, from the best of a few short
   * trials.
   */
  private double speed(int dimension, Run run) {
    SamplingDesign plain = new SamplingDesign(design.model);
    long[] quotas = new long[design.probabilities().length];
    Arrays.fill(quotas, Math.max(1, TIMED / quotas.length));
    long count = quotas[0] * quotas.length * design.unit();
    double plainTime = Double.POSITIVE_INFINITY;
    double ownTime = Double.POSITIVE_INFINITY;
    for (int trial = 0; trial < 3; trial++) {
      long begun = System.nanoTime();
      new BlockSampler(plain, count, run).sample(new long[] {count}, 0);
      long between = System.nanoTime();
      new BlockSampler(design, quotas[0], run).sample(quotas, dimension);
      plainTime = Math.min(plainTime, (double) (between - begun));
      ownTime = Math.min(ownTime, (double) (System.nanoTime() - between));
    }
    return plainTime / ownTime;
  }
}
