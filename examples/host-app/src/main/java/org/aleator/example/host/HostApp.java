package org.aleator.example.host;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import org.aleator.api.Arguments;
import org.aleator.api.bootstrap.BootstrapProblem;
import org.aleator.api.bootstrap.BootstrapScheme;
import org.aleator.api.bootstrap.IntervalMethod;
import org.aleator.api.bootstrap.Replicates;
import org.aleator.api.data.Column;
import org.aleator.api.data.Statistic;
import org.aleator.api.data.Table;
import org.aleator.api.optimize.RootFinder;
import org.aleator.api.platform.Settings;
import org.aleator.api.result.Interval;
import org.aleator.api.result.Result;
import org.aleator.embed.Aleator;

/**
 * Does a job from each area, and then uses typed services, a command, an algorithm of its own, and
 * any plugins that its arguments name.
 */
public final class HostApp {
  private HostApp() {}

  /** Takes the jars of plugins. */
  public static void main(String[] jars) {
    Table mice = Table.of(Column.of("days", 94, 197, 16, 38, 99, 141, 23));
    try (var platform = Aleator.start()) {
      Tour.of(platform);

      // A typed service, with a lambda for the statistic.
      Statistic mean = Statistic.ofColumn("days", x -> Arrays.stream(x).sum() / x.length);
      BootstrapProblem problem = new BootstrapProblem(mice, mean, 100_000);
      Result<Replicates> result =
          platform.run(
              Settings.seeded(1), run -> run.use(BootstrapScheme.class).resample(problem, run));
      System.out.println("standard error " + Math.round(result.answer().se()));

      // An algorithm of the host's, which every command can now use.
      IntervalMethod range =
          (replicates, level, run) ->
              Optional.of(new Interval(replicates.quantile(0), replicates.quantile(1)));
      platform.register(IntervalMethod.class, "range", range);

      // A command, with an object where the command line has a file.
      Arguments arguments =
          Arguments.of("data", mice).and("stat", "median(days)").and("interval", "range");
      System.out.println(
          "range " + platform.call("bootstrap:ci", arguments).fields().get("intervals"));

      for (String jar : jars) {
        platform.install(Path.of(jar));
      }
      System.out.println(platform.run(run -> run.names(RootFinder.class)).answer());
    }
  }
}
