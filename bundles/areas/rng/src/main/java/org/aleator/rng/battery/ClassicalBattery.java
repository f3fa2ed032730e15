package org.aleator.rng.battery;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.aleator.api.Algorithm;
import org.aleator.api.Kind;
import org.aleator.api.InputException;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.rng.TestBattery;
import org.osgi.service.component.annotations.Component;

/** Knuth's empirical tests, and Marsaglia's birthday spacings. */
@Component(property = Kind.DEFAULT)
@Algorithm(
    name = "classical",
    summary = "Frequency, KS, serial, tuple, runs, gap and birthday tests")
public record ClassicalBattery(
    @Option(value = "The greatest lag of the serial test", min = 1, max = 100) int maxLag,
    @Option(value = "The length of a tuple", min = 2, max = 16) int dimension)
    implements TestBattery {
  /**
   * The chance that a perfect generator fails some test. It is shared equally, by Bonferroni's
   * bound.
   */
  private static final double FALSE_ALARM_RATE = 1e-3;

  private static final int FEWEST = 1000;

  /** With the defaults. */
  public ClassicalBattery() {
    this(10, 3);
  }

  @Override
  public Report test(double[] u, List<String> names, Run run) {
    if (u.length < FEWEST || !Arrays.stream(u).allMatch(x -> x >= 0 && x < 1)) {
      throw new InputException(
          "The tests need at least " + FEWEST + " values, all from 0 up to 1.");
    }
    Map<String, Supplier<EmpiricalTests.Score>> tests = new LinkedHashMap<>();
    tests.put("frequency", () -> EmpiricalTests.tuples(u, 1, 1024));
    tests.put("ks", () -> EmpiricalTests.ks(u));
    tests.put("serial", () -> EmpiricalTests.serial(u, maxLag));
    tests.put("tuples", () -> EmpiricalTests.tuples(u, dimension, 1 << 20));
    tests.put("runs", () -> EmpiricalTests.runs(u));
    tests.put("gap", () -> EmpiricalTests.gap(u));
    tests.put("birthday", () -> EmpiricalTests.birthday(u));
    for (String name : names) {
      if (!tests.containsKey(name)) {
        throw InputException.unknown("test", name, tests.keySet());
      }
    }
    tests.keySet().removeIf(name -> !names.isEmpty() && !names.contains(name));
    Map<String, Score> scores = new LinkedHashMap<>();
    tests.forEach(
        (name, test) -> {
          run.checkpoint();
          EmpiricalTests.Score score = test.get();
          scores.put(
              name,
              new Score(
                  score.statistic(),
                  score.pValue(),
                  score.pValue() >= FALSE_ALARM_RATE / tests.size()));
        });
    return new Report(
        scores.values().stream().allMatch(Score::passed),
        Collections.unmodifiableMap(scores),
        u.length,
        FALSE_ALARM_RATE);
  }
}
