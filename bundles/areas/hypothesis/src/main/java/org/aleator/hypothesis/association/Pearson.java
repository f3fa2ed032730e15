package org.aleator.hypothesis.association;

import org.aleator.api.Algorithm;
import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.aleator.api.hypothesis.CorrelationTest;
import org.aleator.api.hypothesis.Samples;
import org.aleator.api.hypothesis.TestResult;
import org.aleator.api.hypothesis.TestSettings;
import org.aleator.api.result.Interval;
import org.aleator.hypothesis.laws.NullLaws;
import org.osgi.service.component.annotations.Component;

/** The t test of a linear correlation, with Fisher's interval. */
@Component(property = Kind.DEFAULT)
@Algorithm(name = "pearson", summary = "The linear correlation, with Fisher's interval")
public final class Pearson implements CorrelationTest {
  @Override
  public TestResult test(Samples samples, TestSettings settings, Run run) {
    return Pairs.test(
        samples,
        "correlation",
        settings,
        (pairs, hypothesis) -> {
          double[] found = Pairs.correlation(pairs.x(), pairs.y());
          double r = found[0];
          int df = samples.size() - 2;
          double t = r * Math.sqrt(df / found[1]);
          TestResult.Effect effect = TestResult.Effect.of("correlation", r);
          if (df > 1) {
            double z = (Math.log1p(r) - Math.log1p(-r)) / 2;
            double reach = NullLaws.normal(run).upperQuantile(settings.tail()) / Math.sqrt(df - 1);
            effect =
                effect.within(
                    "fisher-z",
                    settings.interval(
                        StrictMath.tanh(z - reach),
                        StrictMath.tanh(z + reach),
                        new Interval(-1, 1)),
                    settings.level());
          }
          return TestResult.of(
                  hypothesis,
                  settings,
                  t,
                  NullLaws.pValue(t, NullLaws.student(df, run), settings),
                  "t law")
              .withDf(df)
              .with(effect);
        });
  }
}
