package org.aleator.montecarlo.engine;

import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.aleator.montecarlo.models.Batch;

/** All that is kept of some runs, in constant memory. It travels between blocks as an array. */
final class SampleSums {
  /**
   * The places of the sums over evaluations: of 1, the weight w, the plain value a and the
   * denominator b.
   */
  static final int N = 0;

  static final int W = 1;
  static final int WW = 2;
  static final int WA = 3;
  static final int WAA = 4;
  static final int WB = 5;
  static final int WBB = 6;
  static final int WAB = 7;

  private static final int SUMS = 8;
  private static final int MOST_KEPT = 10_000;

  final Comoments[] units;
  final double[][] sums;
  final ParetoTail tail = new ParetoTail();
  final List<double[]> kept = new ArrayList<>();
  double undefined;

  /** The greatest sum of squares of any one batch. */
  double largest;

  private final int variables;

  SampleSums(SamplingDesign design) {
    int strata = design.strata.map(by -> by.edges().length - 1).orElse(1);
    this.units =
        Stream.generate(() -> new Comoments(design.columns()))
            .limit(strata)
            .toArray(Comoments[]::new);
    this.sums = new double[strata][SUMS];
    this.variables = design.source.variables().size();
  }

  void keep(Batch batch, int run) {
    if (kept.size() < MOST_KEPT) {
      kept.add(Arrays.stream(batch.x()).mapToDouble(values -> values[run]).toArray());
    }
  }

  double[] toArray() {
    double[] greatest = tail.greatest();
    int columns = units[0].mean.length;
    DoubleBuffer out =
        DoubleBuffer.allocate(
            3
                + units.length * (SUMS + 1 + columns + columns * columns)
                + greatest.length
                + kept.size() * variables);
    out.put(undefined).put(largest).put(greatest.length).put(greatest);
    for (int k = 0; k < units.length; k++) {
      units[k].write(out.put(sums[k]));
    }
    kept.forEach(out::put);
    return out.array();
  }

  /** Adds the tally that the array holds. */
  SampleSums add(double[] part) {
    DoubleBuffer in = DoubleBuffer.wrap(part);
    undefined += in.get();
    largest = Math.max(largest, in.get());
    for (int left = (int) in.get(); left > 0; left--) {
      tail.add(in.get());
    }
    for (int k = 0; k < units.length; k++) {
      for (int s = 0; s < SUMS; s++) {
        sums[k][s] += in.get();
      }
      units[k].add(Comoments.read(in, units[k].mean.length));
    }
    while (in.hasRemaining() && kept.size() < MOST_KEPT) {
      double[] row = new double[variables];
      in.get(row);
      kept.add(row);
    }
    return this;
  }
}
