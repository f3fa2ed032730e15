package org.aleator.mcmc;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.aleator.api.result.Result;
import org.aleator.testing.Testbed;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StaleChainsTest {
  private static Result<?> sample(int chains, Path folder) {
    return Testbed.call(
        "mcmc:sample --warmup 20 --draws 10 --chains " + chains + " --model",
        "parameters { real x; } model { x ~ normal(0, 1); }",
        "--out",
        folder.resolve("fit.csv").toString());
  }

  @Test
  void earlierChainsAreRemovedIfTheyAreOursAndOtherwiseNamed(@TempDir Path folder)
      throws IOException {
    sample(3, folder);
    Files.writeString(folder.resolve("fit_4.csv"), "lp__,x\n0,1\n");
    assertThat(sample(2, folder).warnings()).anyMatch(warning -> warning.contains("fit_4.csv"));
    assertThat(folder.toFile().list())
        .containsExactlyInAnyOrder("fit.csv", "fit_1.csv", "fit_2.csv", "fit_4.csv");
  }
}
