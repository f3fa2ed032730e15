package org.aleator.montecarlo.engine;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.rng.Points;
import org.aleator.api.rng.RandomStream;
import org.aleator.kernels.Elementary;
import org.aleator.kernels.Order;
import org.aleator.kernels.Vectors;
import org.aleator.montecarlo.models.Batch;

/** Samples one block of a design. */
final class BlockSampler {
  private final SamplingDesign design;
  private final Run run;
  private final SampleSums tally;
  private final Batch batch;
  private final int capacity;
  private final double[][] columns;
  private final double[] weights;

  /** For at most so many units in a stratum. */
  BlockSampler(SamplingDesign design, long most, Run run) {
    this.design = design;
    this.run = run;
    this.tally = new SampleSums(design);
    this.capacity =
        design.strata.filter(by -> by.placement() instanceof Stratification.Sorted).isPresent()
            ? Batch.SIZE
            : (int) Math.min(Batch.SIZE, 2 * most);
    this.batch = newBatch();
    this.columns = new double[design.columns()][capacity];
    this.weights = new double[capacity];
    Arrays.fill(weights, 1);
  }

  private Batch newBatch() {
    return new Batch(
        design.source.variables().size(),
        capacity,
        design.columns() > 1 || design.baseline.isPresent(),
        run.stream());
  }

  /** Takes so many units from each stratum. Quasi-random points have this dimension. */
  SampleSums sample(long[] quotas, int dimension) {
    if (design.strata.map(Stratification::placement).orElse(null)
        instanceof Stratification.Sorted sorted) {
      sort(sorted, quotas.clone());
      return tally;
    }
    boolean shaped = design.antithetic || design.strata.isPresent() || design.points.isPresent();
    int pair = design.antithetic ? 2 : 1;
    for (int k = 0; k < quotas.length; k++) {
      long quota = quotas[k];
      Optional<Points> points = design.points.map(set -> set.points(dimension, quota, run));
      for (long done = 0; done < quota; done += capacity / pair) {
        run.checkpoint();
        long first = done;
        int units = (int) Math.min(capacity / pair, quota - done);
        RandomStream stream =
            shaped
                ? new DesignedStream(
                    design, k, units, points.map(all -> all.stream(first)), dimension, run.stream())
                : run.stream();
        design.source.draw(batch.reset(stream, units * pair));
        add(k);
      }
    }
    return tally;
  }

  /** Draws freely until every quota is full; only the runs that are kept are evaluated. */
  private void sort(Stratification.Sorted sorted, long[] left) {
    Batch free = newBatch();
    double[] probabilities = design.probabilities();
    double patience =
        100
            * IntStream.range(0, left.length)
                .mapToDouble(k -> (left[k] + 1) / probabilities[k])
                .max()
                .orElseThrow();
    for (long drawn = 0; Arrays.stream(left).anyMatch(quota -> quota > 0); drawn += capacity) {
      run.checkpoint();
      if (drawn > patience) {
        throw new InputException(
            "A stratum does not fill, so its stated probability is wrong. Check --cuts and --probabilities.");
      }
      design.source.draw(free.reset(run.stream(), capacity));
      double[] by = sorted.by().values(free);
      tally.undefined += Arrays.stream(by).filter(Double::isNaN).count() > 0 ? 1 : 0;
      int[] order = Order.of(by);
      for (int k = 0, i = 0; k < left.length; k++) {
        int count = 0;
        batch.reset(run.stream(), 0);
        for (;
            i < order.length && (k == left.length - 1 || by[order[i]] <= sorted.cuts()[k]);
            i++) {
          order[count++] = order[i];
        }
        // The earliest runs are taken, since the least values would not be a fair sample.
        Arrays.sort(order, 0, count);
        int taken = (int) Math.min(count, left[k]);
        for (int place = 0; place < taken; place++) {
          batch.copy(free, order[place], place);
        }
        left[k] -= taken;
        batch.truncate(taken);
        if (taken > 0) {
          add(k);
        }
      }
    }
  }

  private void add(int stratum) {
    int count = batch.count();
    int first = design.firstControl();
    for (int c = 0; c < columns.length; c++) {
      (c < design.values.size()
              ? design.values.get(c)
              : c < first
                  ? design.denominator.orElseThrow()
                  : design.controls.get(c - first).quantity())
          .values(batch, columns[c]);
    }
    for (int i = 0; i < count && design.keeps; i++) {
      if (columns[first - 1][i] != 0) {
        tally.keep(batch, i);
      }
    }
    boolean weighted = design.isWeighted();
    if (weighted) {
      design.logFactor.ifPresent(
          factor -> Vectors.axpy(1, factor.values(batch), 0, batch.logWeight(), 0, count));
      Elementary.exp(batch.logWeight(), 0, weights, 0, count);
    }
    if (!design.isPlain()) {
      addSums(
          tally.sums[stratum],
          design.baseline.map(plain -> plain.values(batch)).orElse(columns[0]),
          count);
    }
    for (int c = 0; c < columns.length && (weighted || columns.length > first); c++) {
      weigh(columns[c], c < first ? 0 : design.controls.get(c - first).mean(), count);
    }
    for (int i = 0; i < count && weighted; i++) {
      tally.tail.add(design.logFactor.isPresent() ? weights[i] : Math.abs(columns[0][i]));
    }
    if (Arrays.stream(columns)
        .anyMatch(column -> !Double.isFinite(Vectors.sum(column, 0, count)))) {
      tally.undefined +=
          (double)
              IntStream.range(0, count)
                  .filter(
                      i -> Arrays.stream(columns).anyMatch(column -> !Double.isFinite(column[i])))
                  .count();
    }
    int units = design.antithetic ? count / 2 : count;
    for (double[] column : columns) {
      for (int i = 0; i < count - units; i++) {
        column[i] = (column[i] + column[i + units]) / 2;
      }
    }
    Comoments moments = Comoments.of(columns, units);
    tally.largest = Math.max(tally.largest, moments.products[0][0]);
    tally.units[stratum].add(moments);
  }

  /**
   * Weighs a column, and moves a control to the mean 0. A run of no weight counts as 0, even where
   * its value is undefined.
   */
  private void weigh(double[] column, double mean, int count) {
    double inside = design.logFactor.isPresent() ? mean : 0;
    for (int i = 0; i < count; i++) {
      column[i] = (weights[i] == 0 ? 0 : weights[i] * (column[i] - inside)) - (mean - inside);
    }
  }

  private void addSums(double[] sums, double[] a, int count) {
    double[] wa = Arrays.copyOf(a, count);
    weigh(wa, 0, count);
    sums[SampleSums.N] += count;
    sums[SampleSums.W] += Vectors.sum(weights, 0, count);
    sums[SampleSums.WW] += Vectors.dot(weights, 0, weights, 0, count);
    sums[SampleSums.WA] += Vectors.sum(wa, 0, count);
    sums[SampleSums.WAA] += Vectors.dot(wa, 0, a, 0, count);
    if (design.denominator.isPresent()) {
      double[] b = columns[design.values.size()];
      double[] wb = Arrays.copyOf(b, count);
      weigh(wb, 0, count);
      sums[SampleSums.WB] += Vectors.sum(wb, 0, count);
      sums[SampleSums.WBB] += Vectors.dot(wb, 0, b, 0, count);
      sums[SampleSums.WAB] += Vectors.dot(wa, 0, b, 0, count);
    }
  }
}
