package org.aleator.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WavePlannerTest {
  private static final long PLENTY = 1L << 40;

  /** The waves of so many blocks, each of which takes this time and gives these bytes. */
  private static List<WavePlanner.Wave> waves(
      WavePlanner planner, long blocks, double seconds, long bytes) {
    List<WavePlanner.Wave> waves = new ArrayList<>();
    for (long from = 0; from < blocks; from += waves.get(waves.size() - 1).count()) {
      WavePlanner.Wave wave = planner.next(from, blocks - from, 2);
      planner.weigh(1, bytes);
      planner.time(wave, 0.05 + seconds * wave.count() / wave.tasks(), 0.05);
      waves.add(wave);
    }
    assertThat(waves.stream().mapToLong(WavePlanner.Wave::count).sum()).isEqualTo(blocks);
    return waves;
  }

  @Test
  void aLocalJobIsOneWave() {
    assertThat(waves(new WavePlanner(true, PLENTY, PLENTY), 100_000, 1e-3, 100))
        .singleElement()
        .extracting(WavePlanner.Wave::tasks)
        .isEqualTo(8);
  }

  /** Ten hours of one core's work, in quick blocks and in slow ones. */
  @ParameterizedTest
  @ValueSource(doubles = {1e-3, 10})
  void aLongJobOutgrowsTheCoresThatHaveRegistered(double seconds) {
    List<WavePlanner.Wave> waves =
        waves(new WavePlanner(false, PLENTY, PLENTY), (long) (36_000 / seconds), seconds, 100);
    assertThat(waves).hasSizeLessThan(10).anyMatch(wave -> wave.tasks() > 1000);
  }

  @Test
  void onceTheirSizeIsKnownResultsFitTheLimits() {
    WavePlanner planner = new WavePlanner(true, 10_000_000, 900_000);
    planner.weigh(1, 200_000);
    assertThat(waves(planner, 1000, 1, 200_000))
        .allMatch(
            wave ->
                wave.count() * 200_000 <= 10_000_000
                    && (wave.start(1) - wave.start(0)) * 200_000 <= 900_000);
    planner.weigh(1, 1_000_000);
    assertThatThrownBy(() -> planner.next(0, 5, 2))
        .hasMessageContaining("spark.driver.maxResultSize");
  }
}
