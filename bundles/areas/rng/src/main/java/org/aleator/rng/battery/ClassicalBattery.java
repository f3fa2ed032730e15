package org.aleator.rng.battery;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.aleator.api.Algorithm;
import org.aleator.api.Arguments;
import org.aleator.api.InputException;
import org.aleator.api.Kind;
import org.aleator.api.Named;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.rng.RandomnessTest;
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
  private static final List<String> USUAL =
      List.of("frequency", "ks", "serial", "tuples", "runs", "gap", "birthday");

  /** With the defaults. */
  public ClassicalBattery() {
    this(10, 3);
  }

  private List<Named<RandomnessTest>> usual(Run run) {
    Map<String, Arguments> options =
        Map.of(
            "serial",
            Arguments.of("max-lag", maxLag),
            "tuples",
            Arguments.of("dimension", dimension));
    return USUAL.stream()
        .map(
            name ->
                new Named<>(
                    name,
                    run.use(
                        RandomnessTest.class, name, options.getOrDefault(name, Arguments.none()))))
        .toList();
  }

  @Override
  public Report test(double[] u, List<Named<RandomnessTest>> given, Run run) {
    if (u.length < FEWEST || !Arrays.stream(u).allMatch(x -> x >= 0 && x < 1)) {
      throw new InputException(
          "The tests need at least " + FEWEST + " values, all from 0 up to 1.");
    }
    Map<String, RandomnessTest> tests = new LinkedHashMap<>();
    (given.isEmpty() ? usual(run) : given)
        .stream()
            .sorted(
                Comparator.comparingInt(
                    test ->
                        USUAL.contains(test.name()) ? USUAL.indexOf(test.name()) : USUAL.size()))
            .forEach(test -> tests.put(test.name(), test.algorithm()));
    Map<String, Score> scores = new LinkedHashMap<>();
    tests.forEach(
        (name, test) -> {
          run.checkpoint();
          RandomnessTest.Score score = test.test(u, run);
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
