package org.aleator.hypothesis.location;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.aleator.api.InputException;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.hypothesis.Samples;
import org.aleator.api.hypothesis.TestResult;
import org.aleator.api.hypothesis.TestSettings;
import org.aleator.hypothesis.laws.DataPanels;
import org.aleator.hypothesis.laws.NullLaws;
import org.aleator.hypothesis.laws.SampleMean;

/**
 * What the tests of location share: the samples as they are tested, their sentence and their
 * summary.
 */
record Centres(Samples given, List<String> names, List<double[]> groups, double mu) {
  /** Pairs become the one sample of their differences. */
  static Centres of(Samples samples, double mu) {
    if (!Double.isFinite(mu) || (mu != 0 && samples.values().size() > 2)) {
      throw new InputException(
          "--mu must be finite, and is for one sample or the difference of two.");
    }
    if (!samples.paired()) {
      return new Centres(samples, samples.names(), samples.values(), mu);
    }
    double[] x = samples.values().get(0);
    double[] y = samples.values().get(1);
    return new Centres(
        samples,
        List.of(String.join(" - ", samples.names())),
        List.of(IntStream.range(0, x.length).mapToDouble(i -> x[i] - y[i]).toArray()),
        mu);
  }

  /** For a test that only compares independent groups. */
  static Centres ofGroups(
      Samples samples, double mu, TestSettings settings, String test, String instead) {
    if (samples.paired() || samples.values().size() < 2 || mu != 0) {
      throw new InputException(
          test
              + " compares two or more independent groups, with no --mu. Use --method "
              + instead
              + ".");
    }
    settings.requireTwoSided(test);
    return of(samples, mu);
  }

  int count() {
    return groups.size();
  }

  List<SampleMean> means() {
    return groups.stream().map(SampleMean::of).toList();
  }

  String estimand(String centre) {
    return count() == 1
        ? centre + " of " + names.get(0)
        : centre + " of " + names.get(0) + " - " + centre + " of " + names.get(1);
  }

  String hypothesis(String centre) {
    if (count() == 1) {
      return "The " + centre + " of " + names.get(0) + " is " + NullLaws.written(mu) + ".";
    }
    if (count() > 2) {
      return "The " + count() + " groups have the same " + centre + ".";
    }
    return "The "
        + centre
        + " of "
        + names.get(0)
        + (mu == 0
            ? " equals that of " + names.get(1)
            : " less that of " + names.get(1) + " is " + NullLaws.written(mu))
        + ".";
  }

  /** Adds the table of the groups, the counts and the picture. */
  TestResult describe(TestResult result, boolean byRanks) {
    List<SampleMean> moments = means();
    double[] means = moments.stream().mapToDouble(SampleMean::mean).toArray();
    double[] medians =
        groups.stream()
            .map(x -> Arrays.stream(x).sorted().toArray())
            .mapToDouble(x -> x[(x.length - 1) / 2] / 2 + x[x.length / 2] / 2)
            .toArray();
    return result
        .with(
            "groups",
            Table.of(
                Column.ofText("group", names.toArray(new String[0])),
                Column.of("n", moments.stream().mapToDouble(SampleMean::n).toArray()),
                Column.of("mean", means),
                Column.of(
                    "sd", moments.stream().mapToDouble(m -> Math.sqrt(m.variance())).toArray()),
                Column.of("median", medians)))
        .about(
            given.size(),
            given.omitted(),
            () ->
                DataPanels.strips(
                    names, groups, byRanks ? "median" : "mean", byRanks ? medians : means));
  }
}
