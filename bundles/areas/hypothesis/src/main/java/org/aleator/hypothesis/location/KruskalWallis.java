package org.aleator.hypothesis.location;

import java.util.Arrays;
import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.hypothesis.LocationTest;
import org.aleator.api.hypothesis.Samples;
import org.aleator.api.hypothesis.TestResult;
import org.aleator.api.hypothesis.TestSettings;
import org.aleator.hypothesis.laws.NullLaws;
import org.aleator.hypothesis.laws.Ranks;
import org.aleator.hypothesis.laws.SampleMean;
import org.osgi.service.component.annotations.Component;

/** The analysis of variance of ranks. */
@Component
@Algorithm(
    name = "kruskal-wallis",
    summary = "Compares the ranks of several groups",
    literature = "Kruskal and Wallis (1952)")
public final class KruskalWallis implements LocationTest {
  @Override
  public TestResult test(Samples samples, double mu, TestSettings settings, Run run) {
    Centres centres =
        Centres.ofGroups(samples, mu, settings, "The Kruskal-Wallis test", "wilcoxon");
    double[] ranks = Ranks.pooled(centres.groups()).values();
    SampleMean all = SampleMean.of(ranks);
    String hypothesis = centres.hypothesis("location");
    if (all.isConstant()) {
      return centres.describe(
          TestResult.undefined(
              hypothesis, settings, "All the values are tied, so their ranks say nothing."),
          true);
    }
    double between = 0;
    int from = 0;
    for (double[] group : centres.groups()) {
      between +=
          Math.pow(
                  Arrays.stream(ranks, from, from + group.length)
                      .map(rank -> rank - all.mean())
                      .sum(),
                  2)
              / group.length;
      from += group.length;
    }
    if (centres.groups().stream().anyMatch(group -> group.length < 5)) {
      run.warn("A group has fewer than 5 values, so the chi-square approximation is rough.");
    }
    double h = between / all.variance();
    int df = centres.count() - 1;
    return centres.describe(
        TestResult.of(
                hypothesis,
                settings,
                h,
                NullLaws.upperChiSquare(h, df, run),
                "chi-square approximation")
            .withDf(df),
        true);
  }
}
