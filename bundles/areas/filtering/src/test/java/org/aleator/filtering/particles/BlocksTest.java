package org.aleator.filtering.particles;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.aleator.api.filtering.Resampler;
import org.aleator.testing.Testbed;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Work that is cut into blocks gives what one pass over all the particles would. */
class BlocksTest {
  /**
   * A particle of expected count e is picked floor(e) or ceil(e) times, and so is any run of them.
   */
  @ParameterizedTest
  @CsvSource({"20000, 0, 0", "7, 0, 0", "50001, 0, 9000", "20000, 3000, 13000", "333, 8000, 20000"})
  void systematicPicksFollowTheCumulativeWeight(int count, int emptyFrom, int emptyTo) {
    double[] weights = new SplittableRandom(count).doubles(20_000).map(u -> u * u * u).toArray();
    Arrays.fill(weights, emptyFrom, emptyTo, 0);
    int[] picked =
        Testbed.run(
                run ->
                    run.use(Resampler.class, "systematic")
                        .resample(weights, count, run.stream(), run))
            .answer();
    assertThat(picked).hasSize(count).isSorted();
    assertThat(Arrays.stream(picked).filter(i -> weights[i] == 0)).isEmpty();
    double scale = count / Arrays.stream(weights).sum();
    double expected = 0;
    double least = 0;
    double most = 0;
    for (int i = 0, taken = 0; i < weights.length; i++) {
      expected += weights[i] * scale;
      while (taken < count && picked[taken] == i) {
        taken++;
      }
      least = Math.min(least, taken - expected);
      most = Math.max(most, taken - expected);
    }
    assertThat(most - least).isLessThan(1 + 1e-8);
  }

  /** The numbers 0 to n - 1 have the mean (n - 1) / 2 and the variance (n^2 - 1) / 12. */
  @Test
  void momentsPoolAcrossBlocksFarFromZeroAndPastAnEmptyBlock() {
    int n = 2 * ParticleCloud.BLOCK + 77;
    ParticleCloud cloud = ParticleCloud.of(2, n + ParticleCloud.BLOCK);
    Arrays.fill(cloud.weights(), 0);
    for (int i = 0; i < n; i++) {
      double[][] block = cloud.x()[1 + i / ParticleCloud.BLOCK];
      block[0][i % ParticleCloud.BLOCK] = 1e9 + i;
      block[1][i % ParticleCloud.BLOCK] = -2.0 * i;
      cloud.weights()[ParticleCloud.BLOCK + i] = 1.0 / n;
    }
    ParticleMoments spread = Testbed.run(run -> List.of(cloud.spread(run))).answer().get(0);
    double v = ((double) n * n - 1) / 12;
    assertThat(spread.mean())
        .containsExactly(new double[] {1e9 + (n - 1) / 2.0, 1 - n}, within(1e-4));
    assertThat(spread.products())
        .containsExactly(new double[] {v, -2 * v, -2 * v, 4 * v}, within(1e-7 * v));
    assertThat(cloud.ess()).isCloseTo(n, within(1e-7));
  }
}
