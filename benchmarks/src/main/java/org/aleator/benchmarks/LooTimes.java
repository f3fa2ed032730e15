package org.aleator.benchmarks;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.IntStream;
import org.aleator.api.Arguments;
import org.aleator.api.mcmc.Draws;
import org.aleator.api.platform.Platform;
import org.aleator.api.platform.Settings;
import org.aleator.embed.Aleator;

/** Times mcmc:loo on draws in memory, and counts the bytes that it allocates. */
public final class LooTimes {
  private static final int CHAINS = 4;
  private static final int REPEATS = 5;

  private LooTimes() {}

  /**
   * Takes a file of the draws of a normal mean and one of observations, each a number a line after
   * a header. Prints JSON.
   */
  public static void main(String[] files) throws IOException {
    double[] mu = read(files[0]);
    double[] y = read(files[1]);
    int length = mu.length / CHAINS;
    double[][][] values = new double[y.length][CHAINS][length];
    for (int j = 0; j < y.length; j++) {
      for (int s = 0; s < mu.length; s++) {
        values[j][s / length][s % length] =
            -(Math.pow(y[j] - mu[s], 2) + Math.log(2 * Math.PI)) / 2;
      }
    }
    Arguments fit =
        Arguments.of(
            "fit",
            new Draws(
                IntStream.rangeClosed(1, y.length).mapToObj(j -> "log_lik[" + j + "]").toList(),
                values));
    try (Platform platform = Aleator.start()) {
      double seconds = Double.POSITIVE_INFINITY;
      for (int i = 0; i < REPEATS; i++) {
        seconds = Math.min(seconds, platform.call("mcmc:loo", fit).provenance().seconds());
      }
      var threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
      long before = threads.getCurrentThreadAllocatedBytes();
      long begun = threads.getCurrentThreadCpuTime();
      double elpd =
          platform.call(Settings.defaults().threads(1), "mcmc:loo", fit).number("estimate");
      System.out.printf(
          Locale.ROOT,
          "{\"seconds\": %s, \"processor\": %s, \"bytes\": %s, \"elpd\": %s}%n",
          seconds,
          (threads.getCurrentThreadCpuTime() - begun) / 1e9,
          threads.getCurrentThreadAllocatedBytes() - before,
          elpd);
    }
  }

  private static double[] read(String file) throws IOException {
    return Files.readAllLines(Path.of(file)).stream()
        .skip(1)
        .mapToDouble(Double::parseDouble)
        .toArray();
  }
}
