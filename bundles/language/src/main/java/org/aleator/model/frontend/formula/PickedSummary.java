package org.aleator.model.frontend.formula;

import java.util.Arrays;
import java.util.stream.IntStream;

/** A summary of only those selected rows that meet a condition. */
final class PickedSummary implements ResampledSummary {
  private final ResampledSummary inner;

  /** Each row's place among those that meet the condition, or -1. */
  private final int[] places;

  private int picked;

  PickedSummary(ResampledSummary inner, double[] condition) {
    this.inner = inner;
    this.places = new int[condition.length];
    for (int row = 0; row < places.length; row++) {
      places[row] = condition[row] != 0 ? picked++ : -1;
    }
  }

  @Override
  public Evaluator evaluator() {
    Evaluator evaluator = inner.evaluator();
    return (rows, count) -> {
      int[] kept = new int[count + 1];
      int size = 0;
      for (int i = 0; i < count; i++) {
        kept[size] = places[rows[i]];
        size += ~kept[size] >>> 31;
      }
      return evaluator.of(kept, size);
    };
  }

  @Override
  public double[] leaveOneOut() {
    double whole = inner.evaluator().of(IntStream.range(0, picked).toArray(), picked);
    double[] without = inner.leaveOneOut();
    return Arrays.stream(places).mapToDouble(place -> place < 0 ? whole : without[place]).toArray();
  }
}
