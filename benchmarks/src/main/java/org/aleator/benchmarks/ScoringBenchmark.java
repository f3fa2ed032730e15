package org.aleator.benchmarks;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.aleator.api.data.Table;
import org.aleator.api.facade.Regression;
import org.aleator.api.platform.Platform;
import org.aleator.api.regression.GlmFit;
import org.aleator.embed.Aleator;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** Predicts for one row after another, from fits whose platform has closed. */
@State(Scope.Thread)
public class ScoringBenchmark {
  private static final int ROWS = 1024;

  private final List<Map<String, Object>> rows = new ArrayList<>();
  private final GlmFit small;
  private final GlmFit large;
  private int next;

  /** Fits simulated sales. */
  public ScoringBenchmark() {
    SplittableRandom random = new SplittableRandom(1);
    for (int i = 0; i < ROWS; i++) {
      Map<String, Object> row = new HashMap<>();
      for (String name : List.of("price", "x1", "x2", "x3", "x4", "x5", "x6", "x7")) {
        row.put(name, random.nextDouble(1, 10));
      }
      row.put("region", List.of("north", "south", "east", "west").get(random.nextInt(4)));
      row.put("sold", random.nextInt(2));
      rows.add(row);
    }
    try (Platform platform = Aleator.start()) {
      Table table = Table.ofRecords(rows);
      small = platform.regression().glm(table, "sold ~ price + region", Regression.Family.BINOMIAL);
      large =
          platform
              .regression()
              .glm(table, "sold ~ . + log(price) * region + I(x1^2)", Regression.Family.BINOMIAL);
    }
  }

  @Benchmark
  public double twoTerms() {
    return small.predict(rows.get(next++ & (ROWS - 1)));
  }

  @Benchmark
  public double twelveTerms() {
    return large.predict(rows.get(next++ & (ROWS - 1)));
  }
}
