package org.aleator.runtime.jobs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PartFilesTest {
  @Test
  void onlyThePartsOfADeadProcessAreRemoved(@TempDir Path folder) throws IOException {
    Path live = Files.createFile(PartFiles.next(folder));
    String name = live.getFileName().toString();
    Files.createFile(
        folder.resolve(name.replace("-" + ProcessHandle.current().pid() + "-", "-2147483000-")));
    Path elsewhere = Files.createFile(folder.resolve(".aleator-0-2147483000-1f.part"));
    Path other = Files.createFile(folder.resolve("download.part"));
    PartFiles.removeAbandoned(folder);
    assertThat(folder.toFile().listFiles())
        .containsExactlyInAnyOrder(live.toFile(), elsewhere.toFile(), other.toFile());
  }
}
