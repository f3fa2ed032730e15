package org.aleator.data;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPOutputStream;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.data.TableReader;
import org.aleator.api.result.Result;
import org.aleator.testing.Testbed;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A reader that the platform does not know serves its extension, and takes its own options. */
class ReaderKindTest {
  @TempDir Path folder;

  /** Each byte is a row. */
  public record Bytes(@Option("What is taken from each byte") int origin) implements TableReader {
    public Bytes() {
      this(0);
    }

    @Override
    public Table read(String file, InputStream in, Run run) throws IOException {
      return Table.of(
          Column.of(
              "x",
              new String(in.readAllBytes(), UTF_8).chars().mapToDouble(c -> c - origin).toArray()));
    }

    @Override
    public byte[] sample(Run run) {
      return new byte[0];
    }
  }

  private Result<?> read(String name, String options) throws IOException {
    Path file = folder.resolve(name);
    try (OutputStream raw = Files.newOutputStream(file);
        OutputStream out = name.endsWith(".gz") ? new GZIPOutputStream(raw) : raw) {
      out.write("abc".getBytes(UTF_8));
    }
    try (var registration = Testbed.platform().register(TableReader.class, "bytes", new Bytes())) {
      assertThat(registration).isNotNull();
      return Testbed.call("data:read " + options + " --data", file.toString());
    }
  }

  @Test
  void theExtensionPicksIt() throws IOException {
    assertThat(read("a.bytes", "").table("table").column("x").numbers())
        .containsExactly(97, 98, 99);
    assertThat(read("a.BYTES.gz", "--rows 2").table("table").column("x").numbers())
        .containsExactly(97, 98);
    assertThat(read("a.txt", "").table("table").names()).containsExactly("abc");
  }

  @Test
  void namingItGivesItsOptions() throws IOException {
    assertThat(read("a.csv", "--reader bytes --origin 96").table("table").column("x").numbers())
        .containsExactly(1, 2, 3);
    assertThat(read("a.bytes", "--reader csv --header false").table("table").names())
        .containsExactly("V1");
  }

  @Test
  void anOptionThatItWouldPassOverDrawsAWarning() throws IOException {
    assertThat(read("a.bytes", "--na b").warnings()).singleElement().asString().contains("--na");
  }
}
