package org.aleator.linalg.spectral;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import org.aleator.api.platform.Settings;
import org.aleator.api.result.Status;
import org.aleator.testing.Testbed;
import org.junit.jupiter.api.Test;

class LibraryCallTest {
  @Test
  void aJobStopsWhileTheLibraryIsStillAtWork() {
    CompletableFuture<Boolean> work = new CompletableFuture<>();
    Status status =
        Testbed.platform()
            .run(
                Settings.defaults().timeout(Duration.ofMillis(100)),
                run -> LibraryCall.stoppable(1_000_000, work::join, run))
            .status();
    work.complete(true);
    assertThat(status).isEqualTo(Status.CANCELLED);
  }

  @Test
  void aJobThatGoesOnGetsTheResult() {
    assertThat(Testbed.run(run -> LibraryCall.stoppable(1_000_000, () -> 7, run)).answer())
        .isEqualTo(7);
  }
}
