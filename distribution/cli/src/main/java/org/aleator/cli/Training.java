package org.aleator.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.util.List;
import org.aleator.api.platform.Platform;
import org.aleator.embed.Aleator;
import org.aleator.internal.Invocation;

/** Loads the classes that short commands need, for the launcher's class-data archive. */
final class Training {
  private static final String PROGRAM =
      """
      data { vector[2] y; }
      parameters { vector[2] b; real<lower=0> s; }
      model {
        real v = 1;
        for (t in 1:40) v = sqrt(s + b[1]^2 + square(v) / 2);
        y ~ normal(b, v);
        1 ~ bernoulli_logit(rep_matrix(0.1, 32, 2) * b);
        s ~ exponential(1);
      }
      """;

  private Training() {}

  /** Trains, and gives up at once if the launcher with this process id is killed. */
  static void run(long launcher) {
    ProcessHandle.of(launcher).ifPresent(Training::endWith);
    System.setIn(new ByteArrayInputStream("x,y\n1,2\n2,3.5\n4,4\n8,NA\n9,7\n".getBytes(UTF_8)));
    try (Platform platform = Aleator.start()) {
      for (String line :
          List.of(
              "bootstrap:ci --data - --stat median(x)+mean(y) --replicates 500 --seed 1",
              "montecarlo:mean --f exp(x)>2 --draw x~normal(0,1) --json",
              "model:eval --f lgamma(x)*y --at x=1,y=2",
              "algo:list")) {
        Invocation invocation = new Invocation(platform, List.of(line.split(" ", -1)));
        invocation.show(invocation.run(System.err, false, () -> false).fields(), System.out);
      }
      System.setIn(new ByteArrayInputStream("{\"y\": [0.5, 2]}".getBytes(UTF_8)));
      Invocation sampling =
          new Invocation(
              platform,
              List.of(
                  "mcmc:sample",
                  "--model",
                  PROGRAM,
                  "--data",
                  "-",
                  "--warmup",
                  "30",
                  "--draws",
                  "20"));
      sampling.show(sampling.run(System.err, false, () -> false).fields(), System.out);
    }
  }

  @SuppressWarnings("FutureReturnValueIgnored") // Halting has no outcome to look at.
  private static void endWith(ProcessHandle launcher) {
    launcher.onExit().thenRun(() -> Runtime.getRuntime().halt(1));
  }
}
