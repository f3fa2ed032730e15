package org.aleator.em.mixture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.aleator.api.rng.RandomStream;
import org.junit.jupiter.api.Test;

class BlockedDataTest {
  /**
   * Of the points 0, 1 and 3, k-means++ leaves 3 with 1 only from the seeds 0 and 1. It draws those
   * with the chance (1/10 + 1/5) / 3; uniform seeds would with 1/3. 0.013 is 6 standard errors.
   */
  @Test
  void seedsAreDrawnByTheirSquaredDistances() {
    RandomStream stream = new SplittableRandom(1)::nextLong;
    BlockedData rows = BlockedData.of(new double[] {0, 1, 3});
    long together =
        Stream.generate(() -> rows.seeded(2, stream))
            .limit(20_000)
            .filter(labels -> labels[1] == labels[2])
            .count();
    assertThat(together / 20_000.0).isCloseTo(0.1, within(0.013));
  }
}
